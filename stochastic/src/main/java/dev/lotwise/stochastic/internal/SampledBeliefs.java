package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Line;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.Futures;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import dev.lotwise.stochastic.DemandScenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Equally likely scenarios. One sample serves the whole horizon, and is apart from the
 * simulation's.
 */
public record SampledBeliefs(DemandScenarios scenarios) implements Beliefs {
  @Override
  public List<Law> demand(String item, Uncertain forecast, int first, int last, long seed) {
    Futures.Source source = new Futures(seed, Futures.Purpose.PLANNING).demand(item, forecast);
    double[] totals = new double[scenarios.count()];
    List<Law> laws = new ArrayList<>();
    for (int period = first; period <= last; period++) {
      for (int k = 0; k < totals.length; k++) {
        totals[k] +=
            scenarios instanceof DemandScenarios.Supplied supplied
                ? supplied(supplied, k, item).at(period)
                : source.draw(k + 1, period);
      }
      laws.add(Laws.ofSample(totals));
    }
    return laws;
  }

  @Override
  public double meanDemand(String item, Uncertain forecast, int period) {
    if (scenarios instanceof DemandScenarios.Supplied supplied) {
      return IntStream.range(0, supplied.count())
              .mapToDouble(k -> supplied(supplied, k, item).at(period))
              .sum()
          / supplied.count();
    }
    return Beliefs.super.meanDemand(item, forecast, period);
  }

  private static Series supplied(DemandScenarios.Supplied supplied, int scenario, String item) {
    Series demand = supplied.scenarios().get(scenario).get(item);
    if (demand == null) {
      throw new IllegalArgumentException(
          "Scenario " + (scenario + 1) + " has no demand for item " + item);
    }
    return demand;
  }

  @Override
  public boolean isAlikeInAllPeriods() {
    return false;
  }

  @Override
  public SetupTimes setups(Line line, int period, long seed) {
    Futures futures = new Futures(seed, Futures.Purpose.PLANNING);
    double[] means =
        line.makes().stream()
            .mapToDouble(routing -> Laws.mean(routing.setupTime(), period))
            .toArray();
    double[][] times = new double[means.length][];
    Arrays.setAll(
        times,
        slot ->
            sample(
                futures.setupTime(
                    line.id(), line.makes().get(slot).item(), line.makes().get(slot).setupTime()),
                period,
                means[slot]));
    return new RandomSetups(means) {
      @Override
      Law sum(BitSet slots) {
        return Laws.ofSample(totals(slots));
      }

      @Override
      double share(BitSet slots, int slot, double slack) {
        double[] totals = totals(slots);
        return IntStream.range(0, totals.length)
                .filter(k -> totals[k] > slack)
                .mapToDouble(k -> times[slot][k])
                .sum()
            / totals.length;
      }

      private double[] totals(BitSet slots) {
        double[] totals = new double[scenarios.count()];
        slots.stream().forEach(slot -> Arrays.setAll(totals, k -> totals[k] + times[slot][k]));
        return totals;
      }
    };
  }

  /** Draws scaled to the true mean, so that a line's limit means the same to every method. */
  private double[] sample(Futures.Source source, int period, double mean) {
    double[] draws =
        IntStream.rangeClosed(1, scenarios.count())
            .mapToDouble(k -> source.draw(k, period))
            .toArray();
    double drawn = Arrays.stream(draws).sum() / draws.length;
    return Arrays.stream(draws).map(draw -> drawn > 0 ? draw * (mean / drawn) : mean).toArray();
  }
}
