package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An item's demand from a period to the horizon. */
final class Outlook {
  /** The probability that is ignored at either end of a period's demand. */
  static final double NEGLIGIBLE = 1e-9;

  private final int first;

  /** For each period, the sums from it to each period up to a lead time later. */
  private final List<List<Law>> sums = new ArrayList<>();

  private final double[] least;
  private final double[] most;
  private final double[] mostLeft;

  Outlook(Product product, int first) {
    this.first = first;
    int horizon = product.horizon();
    for (int period = first; period <= horizon; period++) {
      int last = period + Math.min(product.leadTime(), horizon - period);
      sums.add(Laws.cumulative(product.demand(), period, last));
    }
    least = laws().mapToDouble(law -> Math.max(0, law.quantile(NEGLIGIBLE))).toArray();
    most = laws().mapToDouble(law -> law.quantile(1 - NEGLIGIBLE)).toArray();
    mostLeft = new double[most.length];
    double mean = 0;
    double variance = 0;
    double outlier = 0;
    for (int k = most.length - 1; k >= 0; k--) {
      Law law = in(first + k);
      mean += law.mean();
      variance += law.variance();
      outlier = Math.max(outlier, most[k] - law.mean());
      mostLeft[k] = mean + 6 * Math.sqrt(variance) + outlier;
    }
  }

  /** The law of each period. */
  Stream<Law> laws() {
    return sums.stream().map(laws -> laws.get(0));
  }

  Law in(int period) {
    return sum(period, period);
  }

  /** The sum over periods that are at most a lead time apart, both included. */
  Law sum(int from, int to) {
    return sums.get(from - first).get(to - from);
  }

  double least(int period) {
    return least[period - first];
  }

  double most(int period) {
    return most[period - first];
  }

  /** More than will be demanded from a period on, but for a negligible chance. */
  double mostFrom(int period) {
    return mostLeft[period - first];
  }
}
