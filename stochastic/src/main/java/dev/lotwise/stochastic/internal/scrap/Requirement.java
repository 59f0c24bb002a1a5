package dev.lotwise.stochastic.internal.scrap;

import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Laws;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the sum of a figure over some periods of an item's window, which count from 0.
 *
 * @param target null for the cover of an item that has neither a target nor a shortage cost
 */
record Requirement(@Nullable ServiceTarget target, Figure figure, int from, int to, double limit) {
  /** An expectation in one period, in units of the item. */
  enum Figure {
    BACKLOG,
    /** The period's demand that is not served in it. */
    UNSERVED,
    /** The chance of a shortage, times the demand of an average period. */
    RISK,
    /** Demand less supply. */
    UNCOVERED
  }

  /**
   * The part of a ratio's denominator that belongs to the periods up to one. That of {@code delta}
   * is spread evenly over the horizon.
   */
  static double denominator(ServiceTarget target, Uncertain demand, int through, int horizon) {
    boolean delta = target.measure() == ServiceTarget.Measure.DELTA;
    double sum = 0;
    for (int period = 1; period <= (delta ? horizon : through); period++) {
      sum += Laws.mean(demand, period) * (delta ? horizon - period + 1 : 1);
    }
    return delta ? sum * through / horizon : sum;
  }
}
