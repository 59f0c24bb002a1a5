package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.curve.Points;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import java.util.ArrayList;
import java.util.List;

/** A replenishment cycle that may be chosen, with its level and the tangents to its curves. */
final class CycleArc {
  /** Where the first tangents touch, in knots from the level of least cost. */
  private static final int[] FIRST_TANGENTS = {-10, -6, -4, -2, -1, 0, 1, 2, 4, 7};

  final Expr chosen;

  /** The cycle's level if it is chosen, otherwise 0. */
  final Expr level;

  /** The cycle's cost, then its use of each allowance. */
  final List<Expr> totals = new ArrayList<>();

  private final Mip mip;
  private final ItemProblem item;
  private final List<CycleCurves> curves = new ArrayList<>();
  private final int start;
  private final int end;

  /** The cycle from a delivery, or the opening, up to but not including period {@code end}. */
  CycleArc(Mip mip, ItemProblem item, int start, int end, double topLevel) {
    this.mip = mip;
    this.item = item;
    this.start = start;
    this.end = end;
    curves.add(item.stock().cost());
    item.stock().allowances().forEach(allowance -> curves.add(allowance.shortage()));
    double least = 0;
    for (int period = Math.max(0, start); period < end; period++) {
      least = Math.max(least, item.leastLevel(start, period));
    }
    if (start == CycleCurves.OPENING) {
      chosen = mip.variable(0, least > 0 ? 0 : 1);
      level = Expr.ZERO;
      curves.forEach(curve -> totals.add(chosen.times(total(curve, 0))));
      return;
    }
    chosen = mip.share();
    level = mip.nonNegative();
    mip.require(level.atMost(chosen.times(topLevel)));
    if (least > 0) {
      mip.require(level.atLeast(chosen.times(least)));
    }
    for (int c = 0; c < curves.size(); c++) {
      totals.add(mip.nonNegative());
      for (double point : firstPoints(c, least)) {
        addTangent(c, point);
      }
    }
  }

  private double[] firstPoints(int c, double least) {
    double[] knots = curves.get(c).in(start, end - 1).knots();
    double base = item.base(end - 1);
    int centre = c == 0 ? 0 : knots.length / 2;
    while (c == 0 && centre < knots.length - 1 && slope(curves.get(c), knots[centre] - base) < 0) {
      centre++;
    }
    Points points = new Points();
    points.add(least);
    for (int offset : FIRST_TANGENTS) {
      points.add(
          Math.max(least, knots[Math.max(0, Math.min(knots.length - 1, centre + offset))] - base));
    }
    points.add(Math.max(least, knots[knots.length - 1] - base));
    return points.sorted();
  }

  /**
   * The perspective of a tangent, which vanishes with the cycle (Tunc, Kilic, Tarim and Rossi
   * 2018).
   */
  private void addTangent(int c, double point) {
    double slope = slope(curves.get(c), point);
    double intercept = total(curves.get(c), point) - slope * point;
    mip.require(totals.get(c).atLeast(chosen.times(intercept).plus(level.times(slope))));
  }

  boolean tighten(double[] values, double tolerance) {
    double weight = chosen.value(values);
    if (start == CycleCurves.OPENING || weight < 1e-4) {
      return false;
    }
    double point = level.value(values) / weight;
    boolean added = false;
    for (int c = 0; c < curves.size(); c++) {
      double exact = total(curves.get(c), point);
      double allowed = c == 0 ? tolerance : 1e-5 * item.stock().allowances().get(c - 1).limit();
      if (weight * exact - totals.get(c).value(values) > allowed) {
        addTangent(c, point);
        added = true;
      }
    }
    return added;
  }

  private double total(CycleCurves curve, double point) {
    double total = 0;
    for (int period = Math.max(0, start); period < end; period++) {
      total += curve.in(start, period).at(item.base(period) + point);
    }
    return total;
  }

  private double slope(CycleCurves curve, double point) {
    double slope = 0;
    for (int period = start; period < end; period++) {
      slope += curve.in(start, period).slope(item.base(period) + point);
    }
    return Math.abs(slope) < 1e-9 ? 0 : slope;
  }
}
