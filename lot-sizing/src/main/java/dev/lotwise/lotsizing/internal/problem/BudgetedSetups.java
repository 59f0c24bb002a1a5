package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.model.Line;
import java.util.Arrays;
import java.util.BitSet;

/** Setups at their means, of which a budget are at their worst (Bertsimas and Sim 2004). */
public final class BudgetedSetups implements SetupTimes {
  private final double[] means;
  private final double[] deviations;
  private final double[] runDeviations;
  private final double budget;

  public BudgetedSetups(double[] means, double[] deviations, double budget) {
    this(means, deviations, new double[means.length], budget);
  }

  /** Setups that share their budget with the unit times of their items. */
  public BudgetedSetups(
      double[] means, double[] deviations, double[] runDeviations, double budget) {
    this.runDeviations = runDeviations.clone();
    this.means = means.clone();
    this.deviations = deviations.clone();
    this.budget =
        Arrays.stream(deviations).sum() + Arrays.stream(runDeviations).sum() > 0 ? budget : 0;
  }

  /** A line's setups at their mean times. */
  public static SetupTimes atMeans(Line line, int period) {
    double[] means =
        line.makes().stream()
            .mapToDouble(routing -> routing.setupTime().mean().at(period))
            .toArray();
    return new BudgetedSetups(means, new double[means.length], 0);
  }

  /**
   * The largest total of so many deviations; a fraction of the budget takes that fraction of the
   * next.
   */
  public static double protection(double[] deviations, double budget) {
    double[] sorted = deviations.clone();
    Arrays.sort(sorted);
    double total = 0;
    for (int k = 0; k < sorted.length && k < budget; k++) {
      total += Math.min(1, budget - k) * sorted[sorted.length - 1 - k];
    }
    return total;
  }

  @Override
  public double mean(int slot) {
    return means[slot];
  }

  @Override
  public double deviation(int slot) {
    return deviations[slot];
  }

  @Override
  public double runDeviation(int slot) {
    return runDeviations[slot];
  }

  @Override
  public double budget() {
    return budget;
  }

  @Override
  public Total total(BitSet slots) {
    double mean = 0;
    double[] chosen = new double[slots.cardinality()];
    int count = 0;
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      mean += means[slot];
      chosen[count++] = deviations[slot];
    }
    return new Worst(mean, budget == 0 ? mean : mean + protection(chosen, budget));
  }

  private record Worst(double mean, double reserved) implements Total {
    @Override
    public Curve overrun() {
      return Polyline.shortOf(reserved, 1);
    }
  }
}
