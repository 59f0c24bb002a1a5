package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Stock;
import java.util.List;

/** Turns an item's requirements into steep prices, so that a window always has a plan. */
public final class Softening {
  /** Leaving demand uncovered is worse than dipping into safety stock. */
  private static final double FLOOR_FACTOR = 3;

  private Softening() {}

  public static Stock of(ItemWindow item, Stock stock) {
    double price = item.steepPrice();
    // Sales can be cut in any period; all else waits for a delivery.
    int first = item.item().sales() == null ? item.firstDelivery() : 0;
    CycleCurves cost =
        (start, period) -> {
          double floor = stock.floors().in(start, period);
          Curve curve = stock.cost().in(start, period);
          return Double.isFinite(floor) && period >= first
              ? curve.plus(Polyline.shortOf(floor, FLOOR_FACTOR * price))
              : curve;
        };
    List<Allowance> allowances =
        stock.allowances().stream()
            .map(hard -> new Allowance(hard.shortage(), hard.limit(), hard.convex(), price))
            .toList();
    return stock.withCost(cost).withFloors(Stock.Floors.NONE).withAllowances(allowances);
  }
}
