package dev.lotwise.lotsizing.internal.curve;

/** A convex function of one quantity. */
public interface Curve {
  double at(double x);

  /** The values at a base plus each of some ascending offsets. */
  default void sample(double base, double[] offsets, double[] values) {
    for (int k = 0; k < offsets.length; k++) {
      values[k] = at(base + offsets[k]);
    }
  }

  /** The slope to the right of x. */
  double slope(double x);

  /**
   * Ascending points between which chords follow the curve closely, and beyond which it is
   * straight. The caller must not change the array.
   */
  double[] knots();

  /** Whether the curve is exactly straight between its knots. */
  boolean isPolyline();

  /** The nearest point at which the slope jumps, or x itself on a smooth curve. */
  default double kinkNear(double x) {
    return x;
  }

  /** The most by which the curve can fall below its chord from a to b. */
  default double sag(double a, double b) {
    double chord = (at(b) - at(a)) / (b - a);
    double left = chord - slope(a);
    double right = slope(b) - chord;
    return left <= 0 || right <= 0 ? 0 : (b - a) * left * right / (left + right);
  }

  default Curve plus(Curve other) {
    return new CurveSum(this, other);
  }
}
