package dev.lotwise.scenarios.internal.law;

import java.util.Arrays;

/** Equally likely values: a sample, or a single certain value. */
final class Atoms implements Law {
  private final double[] values;
  private final double[] sumFrom;
  private final double variance;

  Atoms(double... sample) {
    values = sample.clone();
    Arrays.sort(values);
    sumFrom = new double[values.length + 1];
    for (int k = values.length - 1; k >= 0; k--) {
      sumFrom[k] = sumFrom[k + 1] + values[k];
    }
    double mean = sumFrom[0] / values.length;
    variance =
        values[0] == values[values.length - 1]
            ? 0
            : Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                / values.length;
  }

  @Override
  public double mean() {
    return sumFrom[0] / values.length;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double loss(double x) {
    int first = firstAbove(x);
    return first == values.length
        ? 0
        : (sumFrom[first] - (values.length - first) * x) / values.length;
  }

  @Override
  public double tail(double x) {
    return (double) (values.length - firstAbove(x)) / values.length;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double valueNear(double x) {
    int first = firstAbove(x);
    double below = values[Math.max(0, first - 1)];
    double above = values[Math.min(values.length - 1, first)];
    return x - below <= above - x ? below : above;
  }

  @Override
  public double quantile(double p) {
    return values[Math.max(0, (int) Math.ceil(p * values.length - 1e-9) - 1)];
  }

  private int firstAbove(double x) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] > x) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
