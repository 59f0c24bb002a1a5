package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.Lot;
import dev.lotwise.scenarios.internal.law.Law;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The stationary (s,S) rule of least long-run cost, by the search of Zheng and Federgruen (1991).
 * Positions are counted in steps.
 */
final class ZhengFedergruen {
  private static final int POINTS_PER_SD = 64;
  private static final int MOST_POINTS = 1 << 13;

  private final AveragePeriod period;
  private final double step;
  private final GridDemand demand;
  private final long origin;

  /** The stock costs from the origin up, and from just below it down. */
  private final Sequence above;

  private final Sequence below;

  /** The expected number of periods of a cycle that start so many steps below its level. */
  private final Sequence visits = new Sequence(this::visitsAt);

  /** A rule with its cost per period. */
  record Optimum(Lot.OrderUpTo rule, double cost) {}

  /** Needs a mean demand, a holding cost and a shortage cost above 0. */
  ZhengFedergruen(AveragePeriod period) {
    this.period = period;
    step = step(period);
    Law law = period.demand();
    double most = Math.min(law.quantile(1 - Outlook.NEGLIGIBLE), 16 * MOST_POINTS * step);
    demand = new GridDemand(law, step, Math.max(0, law.quantile(Outlook.NEGLIGIBLE)), most);
    long floor = (long) Math.floor(period.criticalLevel() / step);
    origin =
        period.stockCost((floor + 1) * step) < period.stockCost(floor * step) ? floor + 1 : floor;
    above = new Sequence(k -> period.stockCost((origin + k) * step));
    below = new Sequence(k -> period.stockCost((origin - 1 - k) * step));
  }

  private static double step(AveragePeriod period) {
    double mean = period.demand().mean();
    double sd = Math.sqrt(period.demand().variance());
    double step = sd == 0 ? mean : Grid.roundStep(Math.min(mean, sd) / POINTS_PER_SD);
    step = period.isCount() ? 1 : step;
    double inverseCosts = 1 / period.holdingCost() + 1 / period.shortageCost();
    double economicLot = Math.sqrt(2 * period.setupCost() * mean * inverseCosts);
    while (economicLot + sd > MOST_POINTS * step) {
      step *= 2;
    }
    return step;
  }

  Optimum optimum() {
    long level = origin;
    long reorder = origin - 1;
    while (cost(reorder, level) > stockCost(reorder)) {
      reorder--;
    }
    double best = cost(reorder, level);
    for (long next = level + 1; stockCost(next) <= best; next++) {
      if (cost(reorder, next) < best * (1 - 1e-12)) {
        level = next;
        while (reorder + 1 < level && cost(reorder, level) <= stockCost(reorder + 1)) {
          reorder++;
        }
        best = cost(reorder, level);
      }
    }
    // Between whole numbers, a point stands for the half step on either side of it.
    double reorderAt = (reorder + (period.isCount() && step == 1 ? 0 : 0.5)) * step;
    return new Optimum(new Lot.OrderUpTo(level * step, reorderAt), best);
  }

  /** The expected cost of a cycle over its expected length. */
  private double cost(long reorder, long level) {
    double cost = period.setupCost();
    double length = 0;
    for (int k = 0; k < level - reorder; k++) {
      double periods = visits.at(k);
      cost += periods * stockCost(level - k);
      length += periods;
    }
    return cost / length;
  }

  private double stockCost(long point) {
    return point >= origin
        ? above.at((int) (point - origin))
        : below.at((int) (origin - 1 - point));
  }

  /** The renewal equation m(j) = [j = 0] + Σ p(k) m(j − k). */
  private double visitsAt(int depth) {
    double sum = depth == 0 ? 1 : 0;
    for (long k = Math.max(1, demand.first()); k <= Math.min(depth, demand.last()); k++) {
      sum += demand.probability(k) * visits.at((int) (depth - k));
    }
    return sum / (1 - demand.probability(0));
  }

  /** Terms that are computed in order, once each. */
  private static final class Sequence {
    private final IntToDoubleFunction term;
    private double[] terms = new double[64];
    private int count;

    Sequence(IntToDoubleFunction term) {
      this.term = term;
    }

    double at(int index) {
      while (count <= index) {
        double next = term.applyAsDouble(count);
        if (count == terms.length) {
          terms = Arrays.copyOf(terms, 2 * count);
        }
        terms[count++] = next;
      }
      return terms[index];
    }
  }
}
