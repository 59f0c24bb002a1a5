package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Points;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.stochastic.Segments;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.probdist.NormalDist;

/** The curve holding · E(x − X)⁺ + shortage · E(X − x)⁺, for an X that is a law plus a shift. */
final class LossCurve implements Curve {
  /** The knots of a demand, as normal scores: closest where plans keep their stock. */
  private static final double[] DEMAND_CHANCES =
      DoubleStream.of(
              -5.5, -3.5, -2.6, -2, -1.5, -1.1, -0.75, -0.4, -0.1, 0.2, 0.5, 0.8, 1.1, 1.4, 1.7, 2,
              2.35, 2.75, 3.3, 4.2, 6)
          .map(NormalDist::cdf01)
          .toArray();

  /** The knots of a total of setups, in standard deviations from its mean. */
  private static final double[] TIME_SCORES = {
    -5, -2.2, -1.3, -0.6, 0, 0.5, 1, 1.5, 2.1, 2.9, 4.2, 9
  };

  private final Law law;
  private final Shared shared;
  private final double shift;
  private final double mean;
  private final double holding;
  private final double shortage;

  /** What is worked out once for a law, when first needed. Threads that race work out the same. */
  private static final class Shared {
    volatile double @Nullable [] knots;
    volatile @Nullable Minimax minimax;
  }

  private LossCurve(Law law, Shared shared, double shift, double holding, double shortage) {
    this.law = law;
    this.shared = shared;
    this.shift = shift;
    this.holding = holding;
    this.shortage = shortage;
    mean = law.mean() + shift;
  }

  /** The expected shortage of a supply against a demand. */
  static LossCurve ofDemand(Law law) {
    return new LossCurve(law, new Shared(), 0, 0, 1);
  }

  /** The expected overrun of some slack by a time. */
  static LossCurve ofTime(Law law) {
    Points knots = new Points();
    for (double score : TIME_SCORES) {
      knots.add(law.valueNear(Math.max(0, law.mean() + score * Math.sqrt(law.variance()))));
    }
    LossCurve curve = ofDemand(law);
    curve.shared.knots = knots.sorted();
    return curve;
  }

  LossCurve priced(double holdingCost, double shortageCost) {
    return new LossCurve(law, shared, shift, holdingCost, shortageCost);
  }

  LossCurve shifted(double by) {
    return by == 0 ? this : new LossCurve(law, shared, shift + by, holding, shortage);
  }

  /**
   * Its best piecewise-linear bound. A law's curves belong to one planner, and so to one number of
   * segments.
   */
  Curve linearised(Segments segments) {
    if (isPolyline()) {
      return this;
    }
    Minimax minimax = shared.minimax;
    if (minimax == null) {
      minimax = new Minimax(law, segments.count());
      shared.minimax = minimax;
    }
    return minimax.priced(holding, shortage, shift, segments.side());
  }

  double mean() {
    return mean;
  }

  double variance() {
    return law.variance();
  }

  double quantile(double chance) {
    return law.quantile(chance) + shift;
  }

  /** P(X > x), where rounding in the shift cannot put x just below a whole number. */
  double tail(double x) {
    return law.tail(x - shift + 1e-13 * Math.abs(shift));
  }

  @Override
  public double at(double x) {
    return holding * (x - mean) + (holding + shortage) * law.loss(x - shift);
  }

  @Override
  public double slope(double x) {
    return holding - (holding + shortage) * tail(x);
  }

  @Override
  public double[] knots() {
    double[] knots = shared.knots;
    if (knots == null) {
      Points points = new Points();
      for (double chance : DEMAND_CHANCES) {
        points.add(isPolyline() ? law.mean() : law.quantile(chance));
      }
      knots = points.sorted();
      shared.knots = knots;
    }
    if (shift == 0) {
      return knots;
    }
    double[] shifted = new double[knots.length];
    for (int k = 0; k < knots.length; k++) {
      shifted[k] = knots[k] + shift;
    }
    return shifted;
  }

  @Override
  public boolean isPolyline() {
    return law.variance() == 0;
  }

  @Override
  public double kinkNear(double x) {
    return law.isDiscrete() ? law.valueNear(x - shift) + shift : x;
  }
}
