package dev.lotwise.scenarios.internal.law;

import org.apache.commons.math3.special.Gamma;

/**
 * The gamma law: E(X − x)⁺ = kθ·Q(k + 1, x/θ) − x·Q(k, x/θ), with Q the upper incomplete gamma
 * ratio.
 */
record GammaLaw(double shape, double scale) implements Law {
  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double variance() {
    return shape * scale * scale;
  }

  @Override
  public double loss(double x) {
    if (x <= 0) {
      return mean() - x;
    }
    return Math.max(0, (mean() - x) * tail(x) + mean() * step(shape, x / scale));
  }

  @Override
  public double tail(double x) {
    return x <= 0 ? 1 : Gamma.regularizedGammaQ(shape, x / scale);
  }

  /** Q(k + 1, y) − Q(k, y). */
  static double step(double shape, double y) {
    return Math.exp(shape * Math.log(y) - y - Gamma.logGamma(shape + 1));
  }
}
