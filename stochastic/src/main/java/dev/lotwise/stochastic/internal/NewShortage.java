package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;

/**
 * A curve less the shortage up to an earlier period: what a supply leaves unserved of the demand
 * since then. It levels off at low supply, so it is not convex there.
 */
record NewShortage(LossCurve through, LossCurve before) implements Curve {
  @Override
  public double at(double x) {
    return through.at(x) - before.at(x);
  }

  @Override
  public double slope(double x) {
    return through.slope(x) - before.slope(x);
  }

  @Override
  public double[] knots() {
    return through.knots();
  }

  @Override
  public boolean isPolyline() {
    return false;
  }

  @Override
  public double kinkNear(double x) {
    return through.kinkNear(x);
  }

  /** Taking away a convex curve can only lessen the sag. */
  @Override
  public double sag(double a, double b) {
    return through.sag(a, b);
  }
}
