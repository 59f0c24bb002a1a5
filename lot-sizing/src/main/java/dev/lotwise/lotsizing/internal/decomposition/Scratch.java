package dev.lotwise.lotsizing.internal.decomposition;

import java.util.Arrays;

/** Working rows that all the pricers of a search share, so that they stay in the cache. */
final class Scratch {
  private double[][] rows = new double[0][];

  double[] row(int index, int length) {
    if (index >= rows.length) {
      rows = Arrays.copyOf(rows, 2 * index + 2);
    }
    if (rows[index] == null || rows[index].length < length) {
      rows[index] = new double[length + length / 4];
    }
    return rows[index];
  }
}
