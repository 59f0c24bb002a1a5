package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Line;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.BitSet;
import java.util.List;

/** The study's own distributions. */
public final class ExactBeliefs implements Beliefs {
  /**
   * Beyond so many setups in a period, their total is taken as a gamma with its mean and variance.
   */
  private static final int MOST_CONVOLVED = 40;

  @Override
  public List<Law> demand(String item, Uncertain forecast, int first, int last, long seed) {
    return Laws.cumulative(forecast, first, last);
  }

  @Override
  public boolean isAlikeInAllPeriods() {
    return true;
  }

  @Override
  public SetupTimes setups(Line line, int period, long seed) {
    List<Law> times =
        line.makes().stream().map(routing -> Laws.of(routing.setupTime(), period)).toList();
    return new RandomSetups(times.stream().mapToDouble(Law::mean).toArray()) {
      @Override
      Law sum(BitSet slots) {
        return Laws.sum(terms(slots, -1));
      }

      @Override
      double share(BitSet slots, int slot, double slack) {
        return slots.get(slot)
            ? Laws.partialMean(times.get(slot), terms(slots, slot), slack)
            : Double.NaN;
      }

      private List<Law> terms(BitSet slots, int without) {
        List<Law> terms =
            slots.stream().filter(slot -> slot != without).mapToObj(times::get).toList();
        if (terms.size() <= MOST_CONVOLVED) {
          return terms;
        }
        Series mean = Series.of(terms.stream().mapToDouble(Law::mean).sum());
        Series sd = Series.of(Math.sqrt(terms.stream().mapToDouble(Law::variance).sum()));
        return List.of(Laws.of(new Uncertain(Distribution.GAMMA, mean, sd), 1));
      }
    };
  }
}
