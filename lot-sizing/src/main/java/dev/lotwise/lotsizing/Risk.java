package dev.lotwise.lotsizing;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The objective (1 − weight) · mean + weight · CVaR of the total cost.
 *
 * @param level CVaR is the mean of the dearest 1 − level of the outcomes
 */
public record Risk(double weight, double level) {
  public static final Risk NEUTRAL = new Risk(0, 0.95);

  public Risk {
    if (!(weight >= 0 && weight <= 1 && level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "Risk needs a weight from 0 to 1 and a level between 0 and 1, not "
              + weight
              + " and "
              + level);
    }
  }

  /** The objective of some costs with their probabilities. */
  public double of(double[] costs, double[] probabilities) {
    double[] weights = weights(costs, probabilities);
    return IntStream.range(0, costs.length).mapToDouble(k -> weights[k] * costs[k]).sum();
  }

  /** The weights under which the mean of these costs is their objective. */
  public double[] weights(double[] costs, double[] probabilities) {
    double[] weights = new double[costs.length];
    double tail = 1;
    for (int k :
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -costs[k]))
            .toList()) {
      double share = Math.min(tail, probabilities[k] / (1 - level));
      tail -= share;
      weights[k] = (1 - weight) * probabilities[k] + weight * share;
    }
    return weights;
  }
}
