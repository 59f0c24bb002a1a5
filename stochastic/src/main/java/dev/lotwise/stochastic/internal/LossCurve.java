package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Points;
import dev.lotwise.scenarios.internal.law.Law;
import java.util.stream.DoubleStream;
import umontreal.ssj.probdist.NormalDist;

/** The curve holding · E(x − X)⁺ + shortage · E(X − x)⁺. */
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
  private final double[] knots;
  private final double mean;
  private final double holding;
  private final double shortage;

  private LossCurve(Law law, double[] knots, double holding, double shortage) {
    this.law = law;
    this.knots = knots;
    this.holding = holding;
    this.shortage = shortage;
    mean = law.mean();
  }

  /** The expected shortage of a supply against a demand. */
  static LossCurve ofDemand(Law law) {
    Points knots = new Points();
    for (double chance : DEMAND_CHANCES) {
      knots.add(law.variance() > 0 ? law.quantile(chance) : law.mean());
    }
    return new LossCurve(law, knots.sorted(), 0, 1);
  }

  /** The expected overrun of some slack by a time. */
  static LossCurve ofTime(Law law) {
    Points knots = new Points();
    for (double score : TIME_SCORES) {
      knots.add(law.valueNear(Math.max(0, law.mean() + score * Math.sqrt(law.variance()))));
    }
    return new LossCurve(law, knots.sorted(), 0, 1);
  }

  LossCurve priced(double holdingCost, double shortageCost) {
    return new LossCurve(law, knots, holdingCost, shortageCost);
  }

  Law law() {
    return law;
  }

  @Override
  public double at(double x) {
    return holding * (x - mean) + (holding + shortage) * law.loss(x);
  }

  @Override
  public double slope(double x) {
    return holding - (holding + shortage) * law.tail(x);
  }

  @Override
  public double[] knots() {
    return knots;
  }

  @Override
  public boolean isPolyline() {
    return law.variance() == 0;
  }

  @Override
  public double kinkNear(double x) {
    return law.valueNear(x);
  }
}
