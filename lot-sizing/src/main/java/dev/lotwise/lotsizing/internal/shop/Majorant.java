package dev.lotwise.lotsizing.internal.shop;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Stock;
import java.util.Arrays;

/**
 * A convex curve on or above a shortage that levels off at low supply: the shortage itself from its
 * steepest point on, and the tangent there before it. A plan that meets a limit on these meets the
 * true limit.
 */
record Majorant(Curve shortage, double steepest) implements Curve {
  static Stock ofAllowances(Stock stock, int periods) {
    return stock.withAllowances(
        stock.allowances().stream().map(allowance -> convex(allowance, periods)).toList());
  }

  private static Allowance convex(Allowance allowance, int periods) {
    if (allowance.convex()) {
      return allowance;
    }
    Curve[] curves = new Curve[periods];
    Arrays.setAll(curves, t -> of(allowance.shortage().in(CycleCurves.OPENING, t)));
    return new Allowance((start, t) -> curves[t], allowance.limit(), true, allowance.price());
  }

  private static Curve of(Curve shortage) {
    double[] knots = shortage.knots();
    // A certain demand has one knot, and its shortage is steepest just below it.
    double steepest = knots[0] - 1e-6 * Math.max(1e-3, Math.abs(knots[0]));
    for (double knot : knots) {
      steepest = shortage.slope(knot) <= shortage.slope(steepest) ? knot : steepest;
    }
    return new Majorant(shortage, steepest);
  }

  @Override
  public double at(double x) {
    return x >= steepest
        ? shortage.at(x)
        : shortage.at(steepest) + slope(steepest) * (x - steepest);
  }

  @Override
  public double slope(double x) {
    return shortage.slope(Math.max(x, steepest));
  }

  @Override
  public double[] knots() {
    return shortage.knots();
  }

  @Override
  public boolean isPolyline() {
    return false;
  }
}
