package dev.lotwise.simulation.internal;

import dev.lotwise.model.Lot;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.Comparator;
import java.util.List;

/** A plan's lots, checked, numbered and sorted by period. Threads may share a schedule. */
public final class Schedule {
  private final int[] periods;
  private final Route[] routes;
  private final Lot.Size[] sizes;

  /** The first lot of each period or a later one. */
  private final int[] firstLots;

  /**
   * Keeps the order of the lots within each period.
   *
   * @throws IllegalArgumentException if the plant cannot run one of them
   */
  public Schedule(Layout layout, List<Lot> lots) {
    List<Lot> sorted = lots.stream().sorted(Comparator.comparingInt(Lot::period)).toList();
    sorted.forEach(lot -> check(lot, layout.periods()));
    periods = sorted.stream().mapToInt(Lot::period).toArray();
    routes = sorted.stream().map(lot -> layout.route(lot.line(), lot.item())).toArray(Route[]::new);
    sizes = sorted.stream().map(Lot::size).toArray(Lot.Size[]::new);
    firstLots = new int[layout.periods() + 2];
    int lot = 0;
    for (int period = 1; period < firstLots.length; period++) {
      while (lot < periods.length && periods[lot] < period) {
        lot++;
      }
      firstLots[period] = lot;
    }
  }

  private static void check(Lot lot, int horizon) {
    if (lot.period() < 1 || lot.period() > horizon) {
      throw new IllegalArgumentException(
          "A lot of %s is in period %s, outside 1 to %s"
              .formatted(lot.item(), lot.period(), horizon));
    }
    if (!isUsable(lot.size())) {
      throw new IllegalArgumentException(
          "The lot of %s in period %s needs a finite size of 0 or more, not %s"
              .formatted(lot.item(), lot.period(), lot.size()));
    }
  }

  private static boolean isUsable(Lot.Size size) {
    if (size instanceof Lot.OrderUpTo rule) {
      return Double.isFinite(rule.level())
          && (rule.reorderAt() == null || !rule.reorderAt().isNaN());
    }
    double quantity = size.quantityAt(0);
    return Double.isFinite(quantity) && quantity >= -Layout.NOISE;
  }

  int firstLot(int period) {
    return firstLots[period];
  }

  Route route(int lot) {
    return routes[lot];
  }

  Lot.Size size(int lot) {
    return sizes[lot];
  }
}
