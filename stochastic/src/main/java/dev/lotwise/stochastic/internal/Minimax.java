package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.stochastic.Segments;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * The tangents to a loss function whose largest error is least. That error is the same at every
 * corner (Rossi, Tarim, Prestwich and Hnich 2014), and adding it gives the best upper bound.
 */
final class Minimax {
  private static final int HALVINGS = 44;

  private final Law law;
  private final double low;
  private final double high;
  private final double[] corners;
  private final double[] slopes;
  private final double error;

  Minimax(Law law, int segments) {
    this.law = law;
    low = law.quantile(1e-12);
    high = law.quantile(1 - 1e-12);
    corners = new double[segments - 1];
    slopes = new double[segments];
    error = firstWhere(0, law.loss(law.mean()), this::isEnough);
    isEnough(error);
  }

  double error() {
    return error;
  }

  /** The bound on holding · E(x − X)⁺ + shortage · E(X − x)⁺, moved to the right by a shift. */
  Polyline priced(double holding, double shortage, double shift, Segments.Side side) {
    double loss = law.mean() - corners[0] + (side == Segments.Side.UPPER ? error : 0);
    return new Polyline(
        Arrays.stream(corners).map(corner -> corner + shift).toArray(),
        holding * (corners[0] - law.mean()) + (holding + shortage) * loss,
        Arrays.stream(slopes).map(slope -> holding + (holding + shortage) * slope).toArray());
  }

  /**
   * Lays tangents from the left, each as far on as an error allows, and tells whether the last
   * corner is within it too.
   */
  private boolean isEnough(double allowed) {
    double x = law.mean();
    double value = 0;
    slopes[0] = -1;
    int last = corners.length - 1;
    for (int k = 0; k < last; k++) {
      double slope = slopes[k];
      double intercept = value - slope * x;
      double zero = slope < 0 ? -intercept / slope : x;
      double corner =
          firstWhere(
              k == 0 ? Math.min(low, zero) : x,
              zero,
              at -> law.loss(at) - intercept - slope * at >= allowed);
      double height = Math.max(0, intercept + slope * corner);
      double touch =
          firstWhere(
              corner,
              Math.max(corner, high),
              at -> law.loss(at) + law.tail(at) * (at - corner) <= height);
      corners[k] = corner;
      slopes[k + 1] =
          height < 1e-12 * allowed || touch <= corner
              ? 0
              : Math.max(slope, Math.min(0, (law.loss(touch) - height) / (touch - corner)));
      x = corner;
      value = height;
    }
    corners[last] = slopes[last] < 0 ? x - value / slopes[last] : x;
    return law.loss(corners[last]) <= allowed;
  }

  /** The least point of a range from which a condition holds; its end if there is none. */
  private static double firstWhere(double from, double to, DoublePredicate holds) {
    double fails = from;
    double found = to;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (fails + found) / 2;
      if (holds.test(middle)) {
        found = middle;
      } else {
        fails = middle;
      }
    }
    return found;
  }
}
