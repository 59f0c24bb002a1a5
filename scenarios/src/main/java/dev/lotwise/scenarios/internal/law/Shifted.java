package dev.lotwise.scenarios.internal.law;

/** A law plus a constant. */
record Shifted(Law law, double shift) implements Law {
  @Override
  public double mean() {
    return law.mean() + shift;
  }

  @Override
  public double variance() {
    return law.variance();
  }

  @Override
  public double loss(double x) {
    return law.loss(x - shift);
  }

  @Override
  public double tail(double x) {
    return law.tail(x - shift);
  }

  @Override
  public boolean isDiscrete() {
    return law.isDiscrete();
  }

  @Override
  public double valueNear(double x) {
    return law.valueNear(x - shift) + shift;
  }

  @Override
  public double quantile(double p) {
    return law.quantile(p) + shift;
  }
}
