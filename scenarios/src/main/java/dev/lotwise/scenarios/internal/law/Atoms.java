package dev.lotwise.scenarios.internal.law;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Separate values, each with a weight: a sample, or a single certain value. */
final class Atoms implements Law {
  private final double[] values;
  private final double[] sumFrom;
  private final double[] weightFrom;
  private final double variance;

  /** Equally likely values. */
  Atoms(double... sample) {
    this(sorted(sample), k -> 1);
  }

  private Atoms(double[] ascending, IntToDoubleFunction weight) {
    values = ascending;
    sumFrom = new double[values.length + 1];
    weightFrom = new double[values.length + 1];
    for (int k = values.length - 1; k >= 0; k--) {
      sumFrom[k] = sumFrom[k + 1] + weight.applyAsDouble(k) * values[k];
      weightFrom[k] = weightFrom[k + 1] + weight.applyAsDouble(k);
    }
    double mean = sumFrom[0] / weightFrom[0];
    variance =
        ascending[0] == ascending[ascending.length - 1]
            ? 0
            : IntStream.range(0, ascending.length)
                    .mapToDouble(
                        k ->
                            weight.applyAsDouble(k) * (ascending[k] - mean) * (ascending[k] - mean))
                    .sum()
                / weightFrom[0];
  }

  static Atoms weighted(double[] sample, double[] weights) {
    if (Arrays.stream(weights).allMatch(weight -> weight == weights[0])) {
      return new Atoms(sample);
    }
    int[] order =
        IntStream.range(0, sample.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> sample[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Atoms(
        Arrays.stream(order).mapToDouble(k -> sample[k]).toArray(), k -> weights[order[k]]);
  }

  private static double[] sorted(double[] sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  @Override
  public double mean() {
    return sumFrom[0] / weightFrom[0];
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double loss(double x) {
    int first = firstAbove(x);
    return first == values.length ? 0 : (sumFrom[first] - weightFrom[first] * x) / weightFrom[0];
  }

  @Override
  public double tail(double x) {
    return weightFrom[firstAbove(x)] / weightFrom[0];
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
    double mostAbove = (1 - p + 1e-9 / values.length) * weightFrom[0];
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (weightFrom[middle + 1] <= mostAbove) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return values[low];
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
