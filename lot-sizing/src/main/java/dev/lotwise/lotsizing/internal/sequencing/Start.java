package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopLine;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The schedule that a search starts from: the previous plan, and economic cycles after it. */
final class Start {
  private final Shop shop;
  private final Schedule schedule;
  private final int[] lastMade;

  private Start(Shop shop, Schedule schedule) {
    this.shop = shop;
    this.schedule = schedule;
    lastMade = new int[schedule.products.size()];
    Arrays.fill(lastMade, Integer.MIN_VALUE);
  }

  /** Fills an empty schedule. */
  static void lay(Shop shop, Schedule schedule) {
    new Start(shop, schedule).lay();
  }

  private void lay() {
    Plan previous = shop.request().previous();
    int known = previous == null ? 0 : Math.max(0, previous.lastPeriod() - shop.first() + 1);
    if (previous != null) {
      previous.lots().forEach(this::resume);
    }
    for (int period = known; period <= shop.last() - shop.first(); period++) {
      for (int item = 0; item < lastMade.length; item++) {
        Route[] routes = schedule.routes[item];
        if (routes.length > 0) {
          addIfDue(routes[item % routes.length], period);
        }
      }
    }
    List<Member> choices = new ArrayList<>();
    if (previous != null) {
      // Where little has changed, the old quantities fit the lines better than ideal ones.
      choices.add(
          edited(
              chain -> {
                chain.relabel(false);
                chain.dropIdle();
              }));
      Arrays.stream(schedule.lanes).forEach(Lane::allowOvertime);
      schedule.restart();
      choices.add(Member.of(schedule));
      schedule.load(choices.get(0).lanes());
    }
    choices.add(
        edited(
            chain -> {
              chain.resize(0, Integer.MAX_VALUE);
              chain.tidy();
            }));
    schedule.load(Collections.min(choices, Member.BEST_FIRST).lanes());
  }

  private Member edited(Consumer<Chain> edit) {
    Chain chain = new Chain(schedule);
    for (int item = 0; item < lastMade.length; item++) {
      chain.gather(item);
      edit.accept(chain);
    }
    schedule.restart();
    return Member.of(schedule);
  }

  private void resume(Lot lot) {
    int period = lot.period() - shop.first();
    for (Lane lane : schedule.lanes) {
      ShopLine line = lane.machine.line;
      for (Route route : line.id().equals(lot.line()) ? lane.machine.routes : List.<Route>of()) {
        if (line.item(route.slot).equals(lot.item())
            && period >= 0
            && (period <= route.lastPeriod || lot.isSetupOnly())) {
          append(route, lot.isSetupOnly() ? period + 1 : period, lot.size().quantityAt(0));
          lastMade[route.item] = period;
        }
      }
    }
  }

  private void addIfDue(Route route, int period) {
    Product product = route.product;
    if (period <= route.lastPeriod && period >= lastMade[route.item] + product.cycle) {
      int t = period + route.delay;
      if (product.need(t) > (lastMade[route.item] < 0 ? 0 : product.need(t - product.cycle))) {
        append(route, period, 0);
        lastMade[route.item] = period;
      }
    }
  }

  private void append(Route route, int period, double quantity) {
    Lane lane = schedule.lanes[route.line];
    int due = route.deliverable(period + route.delay);
    lane.insert(lane.size(), new Job(route, due, lane.machine.keepsState, 0, quantity));
  }
}
