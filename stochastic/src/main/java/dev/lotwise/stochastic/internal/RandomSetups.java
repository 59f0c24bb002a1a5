package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.scenarios.internal.law.Law;
import java.util.BitSet;

/**
 * Setup times whose total has a law. The limit of a line holds at their means, and overtime is an
 * expectation.
 */
abstract class RandomSetups implements SetupTimes {
  private final double[] means;
  private final Memo<BitSet, Total> totals;

  RandomSetups(double[] means) {
    this.means = means;
    totals = new Memo<>(means.length <= 12 ? 1024 : 128);
  }

  abstract Law sum(BitSet slots);

  /** E[time of a slot; total > slack], or NaN if the slot is independent of the total. */
  abstract double share(BitSet slots, int slot, double slack);

  @Override
  public double mean(int slot) {
    return means[slot];
  }

  @Override
  public boolean isRandom() {
    return true;
  }

  @Override
  public SetupTimes asReserved() {
    return new BudgetedSetups(means, new double[means.length], 0);
  }

  @Override
  public Total total(BitSet slots) {
    BitSet key = (BitSet) slots.clone();
    return totals.get(
        key,
        () ->
            new RandomTotal(
                this, key, key.stream().mapToDouble(this::mean).sum(), LossCurve.ofTime(sum(key))));
  }

  private record RandomTotal(RandomSetups setups, BitSet slots, double mean, LossCurve overrun)
      implements Total {
    @Override
    public double reserved() {
      return mean;
    }

    @Override
    public double share(int slot, double slack) {
      double share = setups.share(slots, slot, slack);
      return Double.isNaN(share) ? setups.mean(slot) * overrun.tail(slack) : share;
    }
  }
}
