package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.SupplyPath;
import dev.lotwise.lotsizing.internal.shop.Costing;
import dev.lotwise.lotsizing.internal.shop.Draft;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopItem;

/** A quick search for a shop's lots and their order. It proves no bound. */
public final class SequenceSearch {
  private SequenceSearch() {}

  /** Whether the search knows every rule of the shop. */
  public static boolean suits(Shop shop) {
    return Scope.covers(shop);
  }

  /** The best feasible draft that it finds of a shop that suits it, or {@link Found#NOTHING}. */
  public static Found run(Shop shop, Limits limits) {
    Schedule schedule = new Schedule(shop);
    Start.lay(shop, schedule);
    Annealing annealing = new Annealing(schedule, limits);
    boolean first = shop.request().previous() == null;
    double size = shop.items().size() * (shop.last() - shop.first() + 1.0);
    long trials = (long) (limits.work() * size * (first ? 2000 : 150));
    int rounds = 1;
    for (int round = 0; round < rounds; round++) {
      annealing.cool(first ? 0.2 : 0.05, 0.01, trials / rounds);
    }
    annealing.polish((long) (trials * 0.15));
    if (!annealing.loadBest()) {
      return Found.NOTHING;
    }
    Draft draft = schedule.draft();
    return keepsRequirements(shop, draft) ? Found.of(shop, draft) : Found.NOTHING;
  }

  /** Judges the draft by its replay, not by the search's own books. */
  private static boolean keepsRequirements(Shop shop, Draft draft) {
    Costing costing = new Costing(shop, draft);
    for (ShopItem item : shop.items()) {
      SupplyPath path = costing.path(item);
      for (int t = 0; t < item.periods(); t++) {
        double floor = item.stock().floors().in(CycleCurves.OPENING, t);
        double size =
            Math.abs(item.base(t)) + item.window().meanDemand(item.periods() - 1) + Math.abs(floor);
        if (path.supply(t) < floor - 1e-9 * size) {
          return false;
        }
      }
      if (item.stock().allowances().stream()
          .anyMatch(allowance -> !allowance.isSoft() && allowance.excess(path) > 0)) {
        return false;
      }
    }
    return true;
  }
}
