package dev.lotwise.lotsizing.internal.curve;

import java.util.Arrays;

/** A growing set of points on an axis. */
public final class Points {
  private double[] values = new double[64];
  private int count;

  public void add(double value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = value;
  }

  /** The points in ascending order; of those that differ only by rounding, the largest. */
  public double[] sorted() {
    return distinct(values, count);
  }

  static double[] distinct(double[] values, int count) {
    Arrays.sort(values, 0, count);
    double[] kept = new double[count];
    int size = 0;
    for (int k = 0; k < count; k++) {
      if (k + 1 == count || values[k + 1] - values[k] > 1e-13 * Math.abs(values[k])) {
        kept[size++] = values[k];
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
