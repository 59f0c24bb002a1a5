package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import java.util.List;

/** An item's curves at the levels of a grid. Below a floor the cost is infinite. */
final class CurveTables {
  final ItemProblem item;
  final double[] levels;
  private final boolean below;

  /**
   * Samples the curves.
   *
   * @param below whether to lower the values until their chords lie under the curves
   */
  CurveTables(ItemProblem item, double[] levels, boolean below) {
    this.item = item;
    this.levels = levels;
    this.below = below;
  }

  double[] cost(int start, int period) {
    double[] values = sample(item.stock().cost().in(start, period), item.base(period));
    double least = item.leastLevel(start, period) * (1 - 1e-12);
    for (int g = 0; g < levels.length && levels[g] < least; g++) {
      values[g] = Double.POSITIVE_INFINITY;
    }
    return values;
  }

  double[][] shortages(int start, int period) {
    List<Allowance> allowances = item.stock().allowances();
    double[][] values = new double[allowances.size()][];
    for (int a = 0; a < values.length; a++) {
      values[a] = sample(allowances.get(a).shortage().in(start, period), item.base(period));
    }
    return values;
  }

  private double[] sample(Curve curve, double base) {
    double[] values = new double[levels.length];
    curve.sample(base, levels, values);
    if (below && !curve.isPolyline()) {
      double[] knots = curve.knots();
      double last = base + levels[levels.length - 1];
      double leftTail = knots[0] > base ? curve.sag(base, knots[0]) : 0;
      double rightTail =
          knots[knots.length - 1] < last ? curve.sag(knots[knots.length - 1], last) : 0;
      double before = 0;
      for (int g = 0; g < levels.length; g++) {
        double after = 0;
        if (g + 1 < levels.length) {
          double from = base + levels[g];
          double to = base + levels[g + 1];
          after =
              to <= knots[0]
                  ? leftTail
                  : from >= knots[knots.length - 1]
                      ? rightTail
                      : to > from ? curve.sag(from, to) : 0;
        }
        values[g] -= Math.max(before, after);
        before = after;
      }
    }
    return values;
  }
}
