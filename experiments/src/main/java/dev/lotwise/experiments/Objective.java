package dev.lotwise.experiments;

import dev.lotwise.lotsizing.Risk;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.Arrays;

/**
 * Estimates a blend of mean and CVaR from independent costs. CVaR is the least, over thresholds u,
 * of u + E(cost − u)⁺ ÷ (1 − level) (Rockafellar and Uryasev 2000). So at a fixed threshold the
 * blend is a plain mean, and takes Student's interval.
 */
record Objective(Risk risk) {
  /** With fewer costs beyond the threshold, the interval of a CVaR cannot be trusted. */
  private static final int FEWEST_IN_TAIL = 20;

  /** How many costs an interval takes. */
  int fewestCosts() {
    return risk.weight() == 0 ? 2 : (int) Math.ceil(FEWEST_IN_TAIL / (1 - risk.level()) - 1e-6);
  }

  /** The value at risk, which is the best threshold for these costs. */
  double threshold(double[] costs) {
    return Laws.ofSample(costs).quantile(risk.level());
  }

  /** The blend at a given threshold. No threshold gives less than the true blend. */
  double at(double threshold, double[] costs) {
    return Arrays.stream(terms(threshold, costs)).sum() / costs.length;
  }

  Estimate of(double[] costs) {
    Estimate blend = mean(terms(threshold(costs), costs));
    return costs.length < fewestCosts() ? new Estimate(blend.mean(), null) : blend;
  }

  /** The blend of some costs less that of others in the same scenarios, with a paired interval. */
  Estimate difference(double[] costs, double[] others) {
    double[] terms = terms(threshold(costs), costs);
    double[] otherTerms = terms(threshold(others), others);
    Arrays.setAll(terms, k -> terms[k] - otherTerms[k]);
    return mean(terms);
  }

  static Estimate mean(double[] values) {
    Ratios sums = new Ratios(1);
    Arrays.stream(values).forEach(value -> sums.add(0, value, 1));
    return new Intervals(values.length).around(sums.ratio(0), sums.standardError(0));
  }

  private double[] terms(double threshold, double[] costs) {
    return Arrays.stream(costs)
        .map(
            cost ->
                (1 - risk.weight()) * cost
                    + risk.weight()
                        * (threshold + Math.max(0, cost - threshold) / (1 - risk.level())))
        .toArray();
  }
}
