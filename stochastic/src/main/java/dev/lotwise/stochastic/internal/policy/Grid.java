package dev.lotwise.stochastic.internal.policy;

/**
 * Evenly spaced positions. The step is a fraction, so that decimal positions come out round.
 *
 * @param first the lowest point, in steps
 * @param exact whether every position that can occur is a multiple of the step
 */
record Grid(double numerator, double denominator, long first, int size, boolean exact) {
  /** Rounding error, in steps. */
  static final double NOISE = 1e-6;

  static Grid over(double low, double high, double numerator, double denominator, boolean exact) {
    long first = (long) Math.floor(low * denominator / numerator);
    long last = (long) Math.ceil(high * denominator / numerator);
    return new Grid(numerator, denominator, first, (int) Math.max(2, last - first + 1), exact);
  }

  /** The greatest power of two that is at most a value. Whole numbers lie on such steps up to 1. */
  static double roundStep(double value) {
    return Math.scalb(1.0, Math.getExponent(value));
  }

  double step() {
    return numerator / denominator;
  }

  double point(long index) {
    return (first + index) * numerator / denominator;
  }

  double top() {
    return point(size - 1);
  }

  double place(double position) {
    return position * denominator / numerator - first;
  }

  boolean isMultiple(double position) {
    return Math.abs(place(position) - Math.rint(place(position))) < NOISE;
  }

  /** Reads a function from its values at the points: linear between them and beyond them. */
  double read(double[] values, double position) {
    double place = place(position);
    int below = (int) Math.max(0, Math.min(size - 2, place));
    return values[below] + (place - below) * (values[below + 1] - values[below]);
  }
}
