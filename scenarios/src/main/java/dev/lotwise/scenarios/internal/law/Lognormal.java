package dev.lotwise.scenarios.internal.law;

import umontreal.ssj.probdist.NormalDist;

/** The law of exp(N(μ, σ²)). */
record Lognormal(double mu, double sigma) implements Law {
  static Lognormal of(double mean, double sd) {
    double logVariance = Math.log1p(sd * sd / (mean * mean));
    return new Lognormal(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance));
  }

  @Override
  public double mean() {
    return Math.exp(mu + sigma * sigma / 2);
  }

  @Override
  public double variance() {
    return Math.expm1(sigma * sigma) * mean() * mean();
  }

  @Override
  public double loss(double x) {
    if (x <= 0) {
      return mean() - x;
    }
    double z = (Math.log(x) - mu) / sigma;
    return mean() * NormalDist.barF01(z - sigma) - x * NormalDist.barF01(z);
  }

  @Override
  public double tail(double x) {
    return x <= 0 ? 1 : NormalDist.barF01((Math.log(x) - mu) / sigma);
  }

  @Override
  public double quantile(double p) {
    return Math.exp(mu + sigma * NormalDist.inverseF01(p));
  }
}
