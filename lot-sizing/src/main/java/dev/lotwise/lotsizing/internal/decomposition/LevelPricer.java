package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.Arrays;

/**
 * The recursion over cumulative supply. A lot raises the level from any lower one at a linear cost,
 * so a running minimum makes each source one pass over the grid.
 */
final class LevelPricer implements Pricer {
  private final double[] levels;
  private final int[] deliveries;
  private final CurveTables.Cell[] cells;
  private final Scratch scratch;
  private int lastLevel;

  LevelPricer(CurveTables tables, Scratch scratch) {
    this.scratch = scratch;
    levels = tables.levels;
    deliveries = tables.item.sources().stream().mapToInt(Source::delivery).toArray();
    cells = new CurveTables.Cell[tables.item.periods()];
    Arrays.setAll(cells, period -> tables.cell(CycleCurves.OPENING, period));
  }

  @Override
  public double solve(Charges charges, Fixings fixings) {
    int size = levels.length;
    int depth = 0;
    double[] value = scratch.row(depth, size);
    Arrays.fill(value, 0, size, Double.POSITIVE_INFINITY);
    value[0] = 0;
    int s = 0;
    for (int period = 0; period < cells.length; period++) {
      for (; s < deliveries.length && deliveries[s] == period; s++) {
        if (!fixings.closed.get(s)) {
          double[] next = scratch.row(++depth, size);
          raise(levels, value, next, charges.setup()[s], charges.unit()[s], fixings.open.get(s));
          value = next;
        }
      }
      cells[period].addTo(value, charges.shortage());
    }
    lastLevel = cheapest(value, size);
    return value[lastLevel];
  }

  static int cheapest(double[] value, int size) {
    int best = 0;
    for (int g = 1; g < size; g++) {
      best = value[g] < value[best] ? g : best;
    }
    return best;
  }

  /** The value of each level after a lot, which may be left out unless it is forced. */
  static void raise(
      double[] levels, double[] before, double[] after, double setup, double unit, boolean forced) {
    double least = Double.POSITIVE_INFINITY;
    for (int g = 0; g < levels.length; g++) {
      double run = unit * levels[g];
      double stay = before[g];
      if (stay - run < least) {
        least = stay - run;
      }
      double raised = least + run + setup;
      after[g] = forced || raised < stay ? raised : stay;
    }
  }

  /** The level from which a lot reaches another most cheaply; the highest on a tie. */
  static int origin(double[] levels, double[] before, int to, double unit) {
    int best = to;
    double least = before[to];
    for (int g = to - 1; g >= 0; g--) {
      double value = before[g] + unit * (levels[to] - levels[g]);
      if (value < least) {
        least = value;
        best = g;
      }
    }
    return best;
  }

  static void add(double[] value, double[] table, double weight) {
    for (int g = 0; g < table.length; g++) {
      value[g] += weight * table[g];
    }
  }

  @Override
  public Lots lots(Charges charges, Fixings fixings) {
    boolean[] open = new boolean[deliveries.length];
    double[] quantity = new double[deliveries.length];
    double[] used = new double[charges.shortage().length];
    double stockCost = 0;
    int depth = deliveries.length - fixings.closed.cardinality();
    int level = lastLevel;
    int s = deliveries.length - 1;
    for (int period = cells.length - 1; period >= 0; period--) {
      stockCost += cells[period].read(level, used);
      for (; s >= 0 && deliveries[s] == period; s--) {
        if (!fixings.closed.get(s)) {
          double[] before = scratch.row(--depth, levels.length);
          int from = origin(levels, before, level, charges.unit()[s]);
          double made = levels[level] - levels[from];
          if (fixings.open.get(s)
              || before[from] + charges.setup()[s] + charges.unit()[s] * made < before[level]) {
            open[s] = true;
            quantity[s] = made;
            level = from;
          }
        }
      }
    }
    return new Lots(open, quantity, stockCost, used);
  }
}
