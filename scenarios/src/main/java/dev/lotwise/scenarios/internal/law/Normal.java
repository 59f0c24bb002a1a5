package dev.lotwise.scenarios.internal.law;

import umontreal.ssj.probdist.NormalDist;

/** The plain normal law: its standard loss function is φ(z) − z(1 − Φ(z)). */
record Normal(double mean, double sd) implements Law {
  /** Accurate to 1e-11 standard deviations. */
  private static final LossTable STANDARD =
      new LossTable(
          z -> NormalDist.density01(z) - z * NormalDist.barF01(z), NormalDist::barF01, -8, 8, 2048);

  @Override
  public double variance() {
    return sd * sd;
  }

  @Override
  public double loss(double x) {
    double z = (x - mean) / sd;
    return STANDARD.covers(z) ? sd * STANDARD.loss(z) : Math.max(0, mean - x);
  }

  @Override
  public double tail(double x) {
    double z = (x - mean) / sd;
    return STANDARD.covers(z) ? STANDARD.tail(z) : z < 0 ? 1 : 0;
  }

  @Override
  public double quantile(double p) {
    return mean + sd * NormalDist.inverseF01(p);
  }
}
