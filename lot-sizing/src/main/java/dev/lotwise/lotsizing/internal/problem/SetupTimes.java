package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.lotsizing.internal.curve.Curve;
import java.util.BitSet;

/**
 * How a method sees the setup times of one line in one period. A slot is an item that the line
 * makes.
 */
public interface SetupTimes {
  double mean(int slot);

  /** The total time of these setups. */
  Total total(BitSet slots);

  /** The same, together with the deviation of runs whose length varies. */
  default Total total(BitSet slots, double runVariance) {
    return total(slots);
  }

  /** Whether a bucket's cost and limit depend on its mean load alone. */
  default boolean isCertain() {
    return !isRandom() && budget() == 0;
  }

  /** Whether a total is more than one number, so that overtime is an expectation. */
  default boolean isRandom() {
    return false;
  }

  /** How much longer than its mean a setup is at worst. */
  default double deviation(int slot) {
    return 0;
  }

  /** How much longer than its mean a unit takes at worst. Only a shop's MIP honours it. */
  default double runDeviation(int slot) {
    return 0;
  }

  /** How many setups and runs may be at their worst together. */
  default double budget() {
    return 0;
  }

  /** The setups as a line's limit counts them. */
  default SetupTimes asReserved() {
    return this;
  }

  /** The total S of some setups. */
  interface Total {
    double mean();

    /** The time that must fit within the line's limit. */
    double reserved();

    /** E(S − slack)⁺, over the slack that the runs leave. */
    Curve overrun();

    /**
     * E[time of a slot; S > slack], for a slot inside or outside the total. Only random totals are
     * asked.
     */
    default double share(int slot, double slack) {
      throw new UnsupportedOperationException("A certain total has no shares");
    }
  }
}
