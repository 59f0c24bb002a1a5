package dev.lotwise.scenarios.internal.law;

import dev.lotwise.scenarios.internal.Clipping;

/** A normal whose values below zero count as zero. */
record ClippedNormal(Normal plain) implements Law {
  @Override
  public double mean() {
    return plain.loss(0);
  }

  @Override
  public double variance() {
    return Math.pow(Clipping.sd(plain.mean(), plain.sd()), 2);
  }

  @Override
  public double loss(double x) {
    return x < 0 ? mean() - x : plain.loss(x);
  }

  @Override
  public double tail(double x) {
    return x < 0 ? 1 : plain.tail(x);
  }

  @Override
  public double quantile(double p) {
    return Math.max(0, plain.quantile(p));
  }
}
