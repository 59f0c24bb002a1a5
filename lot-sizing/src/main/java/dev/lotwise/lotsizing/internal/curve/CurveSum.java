package dev.lotwise.lotsizing.internal.curve;

import java.util.Arrays;

/** The sum of two curves. */
record CurveSum(Curve first, Curve second) implements Curve {
  @Override
  public double at(double x) {
    return first.at(x) + second.at(x);
  }

  @Override
  public double slope(double x) {
    return first.slope(x) + second.slope(x);
  }

  @Override
  public double[] knots() {
    double[] a = first.knots();
    double[] b = second.knots();
    double[] both = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, both, a.length, b.length);
    return Points.distinct(both, both.length);
  }

  @Override
  public boolean isPolyline() {
    return first.isPolyline() && second.isPolyline();
  }

  @Override
  public double kinkNear(double x) {
    double a = first.kinkNear(x);
    double b = second.kinkNear(x);
    return a == x || (b != x && Math.abs(b - x) < Math.abs(a - x)) ? b : a;
  }

  @Override
  public double sag(double a, double b) {
    return first.sag(a, b) + second.sag(a, b);
  }
}
