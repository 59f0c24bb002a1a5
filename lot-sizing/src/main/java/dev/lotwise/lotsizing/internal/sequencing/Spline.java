package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.curve.Curve;

/** A quick copy of a curve: cubic between its knots, and so exact for a polyline. */
final class Spline {
  private static final int TERMS = 5;

  /** Where each piece ends. */
  private final double[] ends;

  /** For each piece, its origin and then its coefficients. */
  private final double[] terms;

  private int piece;

  /** The curve over the distance from an origin. */
  Spline(Curve curve, double origin) {
    double[] knots = curve.knots();
    ends = new double[knots.length + 1];
    terms = new double[TERMS * ends.length];
    terms[0] = knots[0] - origin;
    terms[1] = curve.at(knots[0]);
    terms[2] = curve.slope(knots[0] - 1e-6 * Math.max(1e-3, Math.abs(knots[0])));
    double value = terms[1];
    for (int k = 0; k < knots.length; k++) {
      int at = TERMS * (k + 1);
      ends[k] = knots[k] - origin;
      terms[at] = ends[k];
      terms[at + 1] = value;
      terms[at + 2] = curve.slope(knots[k]);
      if (k + 1 < knots.length) {
        double width = knots[k + 1] - knots[k];
        value = curve.at(knots[k + 1]);
        if (!curve.isPolyline()) {
          bend(
              at, width, (value - terms[at + 1]) / width, curve.slope(knots[k + 1] - 1e-6 * width));
        }
      }
    }
    ends[knots.length] = Double.POSITIVE_INFINITY;
  }

  /** Hermite's cubic, with slopes limited so that it stays convex. */
  private void bend(int at, double width, double chord, double endSlope) {
    double below = Math.max(0, chord - terms[at + 2]);
    double above = Math.max(0, endSlope - chord);
    double left = Math.min(below, 2 * above);
    double right = Math.min(above, 2 * below);
    terms[at + 2] = chord - left;
    terms[at + 3] = (2 * left - right) / width;
    terms[at + 4] = (right - left) / (width * width);
  }

  double at(double x) {
    int at = find(x);
    double run = x - terms[at];
    return terms[at + 1] + run * (terms[at + 2] + run * (terms[at + 3] + run * terms[at + 4]));
  }

  double slope(double x) {
    int at = find(x);
    double run = x - terms[at];
    return terms[at + 2] + run * (2 * terms[at + 3] + 3 * run * terms[at + 4]);
  }

  double lastKnot() {
    return ends[ends.length - 2];
  }

  /** The knot that x is but for rounding, or else x. */
  double rounded(double x, double rounding) {
    find(x + rounding);
    return piece > 0 && ends[piece - 1] >= x - rounding ? ends[piece - 1] : x;
  }

  private int find(double x) {
    int found = piece;
    while (x >= ends[found]) {
      found++;
    }
    while (found > 0 && x < ends[found - 1]) {
      found--;
    }
    piece = found;
    return TERMS * found;
  }
}
