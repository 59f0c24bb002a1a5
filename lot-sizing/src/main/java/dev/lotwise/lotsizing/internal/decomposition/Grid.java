package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Points;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Supply;
import dev.lotwise.lotsizing.internal.problem.SupplyPath;
import java.util.Arrays;

/** The levels at which an item's curves are sampled. They ascend from 0 and include every floor. */
public final class Grid {
  /** A knot of a smooth curve is left out if a level lies within this share of its spacing. */
  private static final double NEAR = 0.4;

  private static final int LOCAL_STEPS = 3;

  private double[] levels;

  private Grid(ItemProblem item) {
    levels = floors(item).sorted();
    for (int period = 0; period < item.periods(); period++) {
      for (int start = CycleCurves.OPENING; start <= item.lastStart(period); start++) {
        add(item.stock().cost().in(start, period), item.base(period));
        for (Allowance allowance : item.stock().allowances()) {
          add(allowance.shortage().in(start, period), item.base(period));
        }
      }
    }
  }

  /** Levels that follow all the item's curves closely, and its polylines exactly. */
  static double[] of(ItemProblem item) {
    return new Grid(item).levels;
  }

  /** A level beyond which more supply gains nothing. */
  public static double topLevel(ItemProblem item) {
    double[] levels = of(item);
    return levels[levels.length - 1];
  }

  /** Cuts every cell into so many. */
  static double[] finer(double[] levels, int parts) {
    double[] finer = new double[(levels.length - 1) * parts + 1];
    for (int k = 0; k < finer.length; k++) {
      int cell = k / parts;
      finer[k] =
          k % parts == 0
              ? levels[cell]
              : levels[cell] + (levels[cell + 1] - levels[cell]) * (k % parts) / parts;
    }
    return finer;
  }

  /** Levels around those of some lots, out to a share of the spacing of the curves' knots. */
  static double[] around(ItemProblem item, Supply supply, double reach) {
    SupplyPath path = item.path(supply);
    Points points = new Points();
    points.add(0);
    for (int period = 0; period < item.periods(); period++) {
      points.add(item.leastLevel(path.start(period), period));
    }
    double spacing = 0;
    for (int period = item.periods() - 1;
        period >= 0 && path.start(period) != CycleCurves.OPENING;
        period--) {
      Curve curve = item.stock().cost().in(path.start(period), period);
      double level = path.supply(period) - item.base(period);
      if (period == item.periods() - 1 || path.start(period + 1) != path.start(period)) {
        Curve smooth =
            item.stock().allowances().isEmpty()
                ? curve
                : item.stock().allowances().get(0).shortage().in(path.start(period), period);
        spacing = reach * spacingAt(smooth.knots(), path.supply(period), level);
        for (int step = -LOCAL_STEPS; step <= LOCAL_STEPS; step++) {
          points.add(Math.max(0, level + spacing * step / LOCAL_STEPS));
        }
      }
      double kink = curve.kinkNear(path.supply(period));
      if (Math.abs(kink - path.supply(period)) <= spacing) {
        points.add(Math.max(0, kink - item.base(period)));
      }
    }
    return points.sorted();
  }

  private static double spacingAt(double[] knots, double x, double level) {
    if (knots.length < 2) {
      return level / 4;
    }
    int cell = 0;
    while (cell < knots.length - 2 && knots[cell + 1] < x) {
      cell++;
    }
    return Math.max(
        knots[cell + 1] - knots[cell], (knots[knots.length - 1] - knots[0]) / (2 * knots.length));
  }

  private static Points floors(ItemProblem item) {
    Points points = new Points();
    points.add(0);
    for (int period = 0; period < item.periods(); period++) {
      for (int start = CycleCurves.OPENING; start <= item.lastStart(period); start++) {
        points.add(item.leastLevel(start, period));
      }
    }
    return points;
  }

  private void add(Curve curve, double base) {
    double[] knots = curve.knots();
    double[] merged = new double[levels.length + knots.length];
    int size = 0;
    int next = 0;
    for (int k = 0; k < knots.length; k++) {
      double level = knots[k] - base;
      while (next < levels.length && levels[next] <= level) {
        merged[size++] = levels[next++];
      }
      double near = 1e-12 * Math.abs(knots[k]);
      if (!curve.isPolyline() && k + 1 < knots.length) {
        near =
            Math.max(
                near,
                NEAR
                    * Math.min(
                        knots[k + 1] - knots[k],
                        k == 0 ? Double.POSITIVE_INFINITY : knots[k] - knots[k - 1]));
      } else if (!curve.isPolyline() && next < levels.length) {
        continue;
      }
      if (size > 0
          && level - merged[size - 1] > near
          && (next == levels.length || levels[next] - level > near)) {
        merged[size++] = level;
      }
    }
    System.arraycopy(levels, next, merged, size, levels.length - next);
    levels = Arrays.copyOf(merged, size + levels.length - next);
  }
}
