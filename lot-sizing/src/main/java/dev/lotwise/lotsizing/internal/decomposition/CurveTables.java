package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** An item's curves at the levels of a grid. */
final class CurveTables {
  final ItemProblem item;
  final double[] levels;
  private final boolean below;
  private final IdentityHashMap<Curve, double[]> sampled = new IdentityHashMap<>(4);
  private int lastPeriod;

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

  /**
   * The cost and the shortages of one period of a cycle, which allows the levels from {@code first}
   * on.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Cell(int first, double[] cost, double[][] shortages) {
    /** Charges the period to the value of each level. */
    void addTo(double[] values, double[] prices) {
      Arrays.fill(values, 0, first, Double.POSITIVE_INFINITY);
      LevelPricer.add(values, cost, 1);
      for (int a = 0; a < shortages.length; a++) {
        LevelPricer.add(values, shortages[a], prices[a]);
      }
    }

    double charged(int level, double[] prices) {
      double value = level < first ? Double.POSITIVE_INFINITY : cost[level];
      for (int a = 0; a < shortages.length; a++) {
        value += prices[a] * shortages[a][level];
      }
      return value;
    }

    /** Adds a level's shortages to the totals, and returns its cost. */
    double read(int level, double[] totals) {
      for (int a = 0; a < shortages.length; a++) {
        totals[a] += shortages[a][level];
      }
      return cost[level];
    }
  }

  Cell cell(int start, int period) {
    double least = item.leastLevel(start, period) * (1 - 1e-12);
    int first = 0;
    while (first < levels.length && levels[first] < least) {
      first++;
    }
    List<Allowance> allowances = item.stock().allowances();
    double[][] shortages = new double[allowances.size()][];
    Arrays.setAll(shortages, a -> table(allowances.get(a).shortage().in(start, period), period));
    return new Cell(first, table(item.stock().cost().in(start, period), period), shortages);
  }

  /** The cycles of a period often share a curve, and then share its table. */
  private double[] table(Curve curve, int period) {
    if (period != lastPeriod) {
      sampled.clear();
      lastPeriod = period;
    }
    return sampled.computeIfAbsent(curve, same -> sample(same, item.base(period)));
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
