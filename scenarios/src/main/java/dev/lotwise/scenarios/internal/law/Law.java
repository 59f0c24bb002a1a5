package dev.lotwise.scenarios.internal.law;

/** The distribution of a demand or a time X. */
public interface Law {
  double mean();

  double variance();

  /** The first-order loss function E(X − x)⁺. */
  double loss(double x);

  /** P(X > x), which is minus the loss function's slope to the right of x. */
  double tail(double x);

  /** Whether all its probability lies on separate values. */
  default boolean isDiscrete() {
    return false;
  }

  /** The possible value nearest to x. */
  default double valueNear(double x) {
    return x;
  }

  /**
   * Probabilities on the multiples of a step, from {@code first} to {@code last}, which take the
   * tails. Each value is split between its two neighbours so as to keep the mean: second
   * differences of the loss.
   */
  default double[] masses(long first, long last, double step) {
    double[] mass = new double[(int) (last - first) + 1];
    double above = 1;
    double loss = loss(first * step);
    for (int k = 0; k < mass.length - 1; k++) {
      double nextLoss = loss((first + k + 1) * step);
      double nextAbove = Math.max(0, Math.min(above, (loss - nextLoss) / step));
      mass[k] = above - nextAbove;
      above = nextAbove;
      loss = nextLoss;
    }
    mass[mass.length - 1] = above;
    return mass;
  }

  /** The least x with P(X ≤ x) ≥ p. */
  default double quantile(double p) {
    double sd = Math.sqrt(variance());
    // Cantelli's inequality brackets every quantile.
    double low = mean() - sd * (1 + Math.sqrt((1 - p) / p));
    double high = mean() + sd * (1 + Math.sqrt(p / (1 - p)));
    while (high - low > 1e-11 * (sd + Math.abs(high))) {
      double middle = (low + high) / 2;
      if (tail(middle) <= 1 - p + 1e-12 * Math.min(p, 1 - p)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return valueNear(high);
  }
}
