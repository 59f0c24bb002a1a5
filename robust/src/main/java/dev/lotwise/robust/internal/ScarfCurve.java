package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The most expected stock cost of a supply x, over all demands of 0 or more with a mean μ and a
 * variance σ² (Scarf 1958). The expected shortage is at most ½ (√(σ² + (x − μ)²) − (x − μ)) from x
 * = (μ² + σ²) ÷ 2μ on, and follows the tangent there down to x = 0.
 */
final class ScarfCurve implements Curve {
  /** In standard deviations from the mean. The bound has heavy tails. */
  private static final double[] SCORES = {
    -30, -8, -4, -2.5, -1.6, -1, -0.6, -0.3, 0, 0.3, 0.6, 0.9, 1.2, 1.6, 2, 2.6, 3.4, 4.5, 6, 9, 15,
    30, 100
  };

  private final double mean;
  private final double sd;
  private final double holding;
  private final double shortage;
  private final double bend;
  private final double[] knots;

  /** The mean and the standard deviation are above 0. */
  ScarfCurve(double mean, double sd, double holding, double shortage) {
    this.mean = mean;
    this.sd = sd;
    this.holding = holding;
    this.shortage = shortage;
    bend = (mean * mean + sd * sd) / (2 * mean);
    DoubleStream curved =
        Arrays.stream(SCORES).map(score -> mean + score * sd).filter(x -> x > bend + 0.05 * sd);
    knots = DoubleStream.concat(DoubleStream.of(0, bend), curved).toArray();
  }

  @Override
  public double at(double x) {
    double loss = x < bend ? mean - x * tail(x) : (Math.hypot(sd, x - mean) - (x - mean)) / 2;
    return holding * (x - mean) + (holding + shortage) * loss;
  }

  @Override
  public double slope(double x) {
    return holding - (holding + shortage) * tail(x);
  }

  /** The chance of a shortage under the worst distribution for x. */
  private double tail(double x) {
    if (x < bend) {
      return x < 0 ? 1 : mean / (2 * bend);
    }
    return (1 - (x - mean) / Math.hypot(sd, x - mean)) / 2;
  }

  @Override
  public double[] knots() {
    return knots;
  }

  @Override
  public boolean isPolyline() {
    return false;
  }
}
