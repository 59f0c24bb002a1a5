package dev.lotwise.lotsizing.internal.curve;

/** A convex piecewise-linear curve. */
public final class Polyline implements Curve {
  public static final Polyline ZERO = new Polyline(new double[] {0}, 0, new double[] {0, 0});

  private final double[] kinks;
  private final double[] values;
  private final double[] slopes;

  /**
   * Builds the curve from its value at the first kink.
   *
   * @param slopes one more than there are kinks, starting with the slope left of the first
   */
  public Polyline(double[] kinks, double firstValue, double[] slopes) {
    this.kinks = kinks.clone();
    this.slopes = slopes.clone();
    values = new double[kinks.length];
    values[0] = firstValue;
    for (int k = 1; k < kinks.length; k++) {
      values[k] = values[k - 1] + slopes[k] * (kinks[k] - kinks[k - 1]);
    }
  }

  /** A V with its point at (x, value). */
  public static Polyline vee(double x, double value, double leftSlope, double rightSlope) {
    return new Polyline(new double[] {x}, value, new double[] {leftSlope, rightSlope});
  }

  /** A price on each unit by which the quantity falls short of a level. */
  public static Polyline shortOf(double level, double price) {
    return vee(level, 0, -price, 0);
  }

  @Override
  public double at(double x) {
    int piece = piece(x);
    int from = Math.max(0, piece - 1);
    return values[from] + slopes[piece] * (x - kinks[from]);
  }

  @Override
  public double slope(double x) {
    return slopes[piece(x)];
  }

  @Override
  public double[] knots() {
    return kinks;
  }

  @Override
  public boolean isPolyline() {
    return true;
  }

  @Override
  public double kinkNear(double x) {
    int piece = piece(x);
    double below = kinks[Math.max(0, piece - 1)];
    double above = kinks[Math.min(kinks.length - 1, piece)];
    return x - below <= above - x ? below : above;
  }

  private int piece(double x) {
    int piece = 0;
    while (piece < kinks.length && kinks[piece] <= x) {
      piece++;
    }
    return piece;
  }
}
