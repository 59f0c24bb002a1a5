package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.BitSet;

/**
 * Setup times on a line whose lots are ordered up to levels, and so vary in size. The load is taken
 * as normal, and the line's limit leaves room for the runs in 19 periods out of 20.
 */
record RandomLots(SetupTimes setups) implements SetupTimes {
  private static final double ROOM_IN_DEVIATIONS = 1.645;

  @Override
  public double mean(int slot) {
    return setups.mean(slot);
  }

  @Override
  public boolean isRandom() {
    return setups.isRandom();
  }

  @Override
  public boolean isCertain() {
    return false;
  }

  @Override
  public SetupTimes asReserved() {
    return setups.asReserved();
  }

  @Override
  public Total total(BitSet slots) {
    return setups.total(slots);
  }

  @Override
  public Total total(BitSet slots, double runVariance) {
    Total total = setups.total(slots);
    if (runVariance == 0) {
      return total;
    }
    double variance =
        runVariance + (total.overrun() instanceof LossCurve curve ? curve.variance() : 0);
    // The runs' deviation from their mean may be negative, which the knots of a time are not.
    double offset = 10 * Math.sqrt(variance);
    return new Load(
        total.mean(),
        total.mean() + ROOM_IN_DEVIATIONS * Math.sqrt(runVariance),
        LossCurve.ofTime(Laws.normal(offset, Math.sqrt(variance))).shifted(total.mean() - offset));
  }

  private record Load(double mean, double reserved, Curve overrun) implements Total {}
}
