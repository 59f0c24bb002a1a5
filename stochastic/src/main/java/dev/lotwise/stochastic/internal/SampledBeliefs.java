package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Line;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import dev.lotwise.stochastic.internal.sample.ScenarioSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The laws of a set of scenarios, which already holds the forecast and the seed. */
public record SampledBeliefs(ScenarioSet scenarios) implements Beliefs {
  @Override
  public List<Law> demand(String item, Uncertain forecast, int first, int last, long seed) {
    double[] totals = new double[scenarios.count()];
    List<Law> laws = new ArrayList<>();
    for (int period = first; period <= last; period++) {
      add(totals, scenarios.demand(item, period));
      laws.add(scenarios.law(totals));
    }
    return laws;
  }

  @Override
  public double meanDemand(String item, Uncertain forecast, int period) {
    return scenarios.meanDemand(item, period);
  }

  @Override
  public boolean isAlikeInAllPeriods() {
    return false;
  }

  @Override
  public SetupTimes setups(Line line, int period, long seed) {
    double[] means =
        line.makes().stream()
            .mapToDouble(routing -> Laws.mean(routing.setupTime(), period))
            .toArray();
    List<double[]> times =
        line.makes().stream()
            .map(made -> scenarios.setupTime(line.id(), made.item(), made.setupTime(), period))
            .toList();
    return new RandomSetups(means) {
      @Override
      Law sum(BitSet slots) {
        return scenarios.law(totals(slots));
      }

      @Override
      double share(BitSet slots, int slot, double slack) {
        double[] totals = totals(slots);
        double[] own = times.get(slot);
        Arrays.setAll(totals, k -> totals[k] > slack ? own[k] : 0);
        return scenarios.mean(totals);
      }

      private double[] totals(BitSet slots) {
        double[] totals = new double[scenarios.count()];
        slots.stream().forEach(slot -> add(totals, times.get(slot)));
        return totals;
      }
    };
  }

  private static void add(double[] totals, double[] terms) {
    for (int k = 0; k < totals.length; k++) {
      totals[k] += terms[k];
    }
  }
}
