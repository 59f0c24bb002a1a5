package dev.lotwise.lotsizing.internal.shop;

import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The random unit times of a line and period, where a method reserves time for them. They share one
 * budget with the setups.
 *
 * @param deviations by item, how much longer than its mean a unit takes at worst
 */
public record SlowRuns(List<Double> deviations, double budget) {
  private static final SlowRuns NONE = new SlowRuns(List.of(), 0);

  public static SlowRuns of(Shop shop, ShopLine line, int period) {
    if (line.makes().stream().noneMatch(routing -> routing.runTime().isRandom(period))) {
      return NONE;
    }
    SetupTimes times = shop.setupTimes(line, period, line.makes());
    return times.budget() == 0
        ? NONE
        : new SlowRuns(
            IntStream.range(0, line.nothing()).mapToObj(times::runDeviation).toList(),
            times.budget());
  }

  /** The worst extra time of the first so many setups, and of each item's new units. */
  double protection(SetupTimes setups, int count, IntToDoubleFunction units) {
    double[] delays = new double[count + deviations.size()];
    Arrays.setAll(
        delays,
        k ->
            k < count
                ? setups.deviation(k)
                : deviations.get(k - count) * units.applyAsDouble(k - count));
    return BudgetedSetups.protection(delays, Math.max(budget, setups.budget()));
  }
}
