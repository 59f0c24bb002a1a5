package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopLine;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import java.util.Arrays;
import java.util.List;

/** The schedule that a search starts from. */
final class Start {
  private Start() {}

  /** The previous plan's lots, as far as they reach, and economic cycles after them. */
  static void lay(Shop shop, Schedule schedule) {
    Plan previous = shop.request().previous();
    int known = previous == null ? 0 : Math.max(0, previous.lastPeriod() - shop.first() + 1);
    int[] lastMade = new int[schedule.products.size()];
    Arrays.fill(lastMade, Integer.MIN_VALUE);
    for (Lot lot : previous == null ? List.<Lot>of() : previous.lots()) {
      resume(schedule, lot, lot.period() - shop.first(), lastMade);
    }
    for (int period = known; period <= shop.last() - shop.first(); period++) {
      for (int item = 0; item < lastMade.length; item++) {
        Route[] routes = schedule.routes[item];
        if (routes.length > 0) {
          addIfDue(schedule, routes[item % routes.length], period, lastMade);
        }
      }
    }
    Chain chain = new Chain(schedule);
    for (int item = 0; item < lastMade.length; item++) {
      chain.gather(item);
      chain.resize(0, Integer.MAX_VALUE);
      chain.tidy();
    }
    schedule.restart();
  }

  private static void resume(Schedule schedule, Lot lot, int period, int[] lastMade) {
    for (Lane lane : schedule.lanes) {
      ShopLine line = lane.machine.line;
      for (Route route : line.id().equals(lot.line()) ? lane.machine.routes : List.<Route>of()) {
        if (line.item(route.slot).equals(lot.item()) && period >= 0 && period <= route.lastPeriod) {
          append(lane, route, lot.isSetupOnly() ? period + 1 : period);
          lastMade[route.item] = period;
        }
      }
    }
  }

  private static void addIfDue(Schedule schedule, Route route, int period, int[] lastMade) {
    Product product = route.product;
    if (period <= route.lastPeriod
        && period >= lastMade[route.item] + product.cycle
        && product.need(period + route.delay)
            > (lastMade[route.item] < 0 ? 0 : product.need(period + route.delay - product.cycle))) {
      append(schedule.lanes[route.line], route, period);
      lastMade[route.item] = period;
    }
  }

  private static void append(Lane lane, Route route, int period) {
    lane.insert(
        lane.size(),
        new Job(route, route.deliverable(period + route.delay), lane.machine.keepsState, 0, 0));
  }
}
