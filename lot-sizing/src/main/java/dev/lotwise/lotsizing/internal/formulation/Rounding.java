package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.lotsizing.internal.decomposition.Grid;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Stock;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * An item's stock where supply comes in equal steps. Chords between the steps are the convex hull
 * of each curve, which for a V is the rounding inequality of Wolsey's DLS-CC-B.
 */
final class Rounding {
  private static final int MOST_STEPS = 200;

  private Rounding() {}

  /** The same costs at every supply that can be reached, or the stock itself if steps are fine. */
  static Stock of(ItemProblem item, double step) {
    Stock stock = item.stock();
    if (step == 0
        || !stock.allowances().isEmpty()
        || (!item.isPiecewiseLinear() && Grid.topLevel(item) > MOST_STEPS * step)) {
      return stock;
    }
    return Stock.byPeriod(
        item.periods(),
        t -> chords(stock.cost().in(CycleCurves.OPENING, t), item.base(t), step),
        t -> {
          double level = item.leastLevel(CycleCurves.OPENING, t);
          return level > 0 ? item.base(t) + up(level, step) : Double.NEGATIVE_INFINITY;
        });
  }

  static double up(double quantity, double step) {
    return step * Math.ceil(quantity / step - 1e-9);
  }

  private static Curve chords(Curve curve, double base, double step) {
    double[] knots = curve.knots();
    LongUnaryOperator positive = steps -> Math.max(0, steps);
    LongStream near =
        curve.isPolyline()
            ? Arrays.stream(knots)
                .mapToLong(knot -> (long) Math.floor((knot - base) / step))
                .flatMap(below -> LongStream.of(below, below + 1))
            : LongStream.rangeClosed(
                0, positive.applyAsLong((long) Math.ceil((knots[knots.length - 1] - base) / step)));
    double[] kinks =
        near.map(positive).distinct().sorted().mapToDouble(steps -> base + steps * step).toArray();
    double[] slopes = new double[kinks.length + 1];
    for (int k = 0; k <= kinks.length; k++) {
      double from = k == 0 ? kinks[0] - step : kinks[k - 1];
      double to = k == kinks.length ? from + step : kinks[k];
      slopes[k] = (curve.at(to) - curve.at(from)) / (to - from);
    }
    return new Polyline(kinks, curve.at(kinks[0]), slopes);
  }
}
