package dev.lotwise.stochastic.internal.safety;

/** The levels that one lot would have needed on the sampled paths, in bins from 0 to a ceiling. */
final class Needs {
  private static final int BINS = 512;

  private final double width;

  // By bin; the last holds everything above the ceiling.
  private final double[] count = new double[BINS + 1];
  private final double[] sum = new double[BINS + 1];
  private final double[] highest = new double[BINS + 1];

  Needs(double ceiling) {
    width = Math.max(ceiling, Double.MIN_NORMAL * BINS) / BINS;
  }

  void add(double need) {
    add(need, 1);
  }

  /** An order that is short by one unit for each that the level lacks of a need, up to its size. */
  void addOrder(double need, double size) {
    add(need, 1);
    add(need - size, -1);
  }

  private void add(double need, int weight) {
    if (need > 0) {
      int bin = (int) Math.min(BINS, need / width);
      count[bin] += weight;
      sum[bin] += weight * need;
      if (need > highest[bin]) {
        highest[bin] = need;
      }
    }
  }

  /** The least level that no more than so many needs exceed. */
  double levelExceeded(double times) {
    double above = 0;
    for (int bin = BINS; bin >= 0; bin--) {
      above += count[bin];
      if (above > times) {
        return Math.min(highest[bin], BINS * width);
      }
    }
    return 0;
  }

  /** The least level that leaves the orders short by no more than so many units. */
  double levelShort(double units) {
    double above = count[BINS];
    double total = sum[BINS];
    double shortage = total - above * BINS * width;
    if (shortage > units) {
      return BINS * width;
    }
    for (int bin = BINS - 1; bin >= 0; bin--) {
      above += count[bin];
      total += sum[bin];
      double lower = total - above * bin * width;
      if (lower > units) {
        return (bin + (lower - units) / (lower - shortage)) * width;
      }
      shortage = lower;
    }
    return 0;
  }
}
