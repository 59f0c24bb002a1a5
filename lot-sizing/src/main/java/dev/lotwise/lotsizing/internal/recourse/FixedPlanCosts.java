package dev.lotwise.lotsizing.internal.recourse;

import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.plan.LineReplay;
import dev.lotwise.lotsizing.internal.plan.MeanReplay;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopLine;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Routing;
import java.util.List;

/**
 * What fixed lots cost in a scenario. All work is done in its own period, and the time beyond
 * capacity is paid as overtime. Unfinished and frozen work keeps its mean times.
 */
final class FixedPlanCosts {
  private final Shop shop;
  private final MeanReplay replay;
  private final List<double[]> supplies;

  /** The lots and actions include the frozen ones. */
  FixedPlanCosts(Shop shop, List<Lot> lots, Actions actions) {
    this.shop = shop;
    replay = shop.window().replay(lots, actions);
    supplies = shop.items().stream().map(item -> replay.supply(item.id(), item.periods())).toList();
  }

  double in(Realisation scenario) {
    double cost = replay.lineCost();
    for (int i = 0; i < supplies.size(); i++) {
      cost += stockCost(shop.items().get(i).window(), supplies.get(i), scenario);
    }
    for (ShopLine line : shop.lines()) {
      for (int period = shop.first(); period <= shop.last(); period++) {
        double price = line.line().overtime().cost().at(period);
        cost +=
            price > 0 && Double.isFinite(line.line().capacity().at(period))
                ? price * extraOvertime(line, period, scenario)
                : 0;
      }
    }
    return cost;
  }

  private static double stockCost(ItemWindow item, double[] supply, Realisation scenario) {
    double cost = 0;
    double taken = 0;
    for (int t = 0; t < supply.length; t++) {
      taken += scenario.demand(item.item().id(), item.period(t));
      double net = supply[t] - taken;
      cost += net >= 0 ? net * item.holdingCost(t) : -net * item.shortageCost(t);
      taken += item.item().shortage().isLost() ? Math.min(0, net) : 0;
    }
    return cost;
  }

  /** The overtime beyond that at mean times, which may be negative. */
  private double extraOvertime(ShopLine line, int period, Realisation scenario) {
    LineReplay.Shift shift = replay.line(line.id()).shift(period);
    LineReplay.Shift firm = line.firm(period);
    double load = shift.busy();
    for (int s = firm.setups().size(); s < shift.setups().size(); s++) {
      Routing setup = shift.setups().get(s);
      load +=
          scenario.setupTime(line.id(), shift.predecessors().get(s), setup.item(), period)
              - setup.setupTime().mean().at(period);
    }
    for (Routing routing : line.makes()) {
      double made =
          shift.made().getOrDefault(routing.item(), 0.0)
              - firm.made().getOrDefault(routing.item(), 0.0);
      load +=
          made > 0
              ? made
                  * (scenario.unitTime(line.id(), routing.item(), period)
                      - routing.unitTime().at(period))
              : 0;
    }
    double capacity = line.line().capacity().at(period);
    double end = Math.max(load, line.isTimed() ? shift.end() : firm.end());
    return Math.max(0, end - capacity) - Math.max(0, shift.end() - capacity);
  }
}
