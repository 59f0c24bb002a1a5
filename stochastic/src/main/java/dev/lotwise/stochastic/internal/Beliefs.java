package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Line;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.List;

/** The laws over which a planner takes its expectations. */
public interface Beliefs {
  /** The laws of an item's demand from period {@code first} to each period up to {@code last}. */
  List<Law> demand(String item, Uncertain forecast, int first, int last, long seed);

  /** The mean demand of a period. */
  default double meanDemand(String item, Uncertain forecast, int period) {
    return Laws.mean(forecast, period);
  }

  /** The setup times of a line on which some are random. */
  SetupTimes setups(Line line, int period, long seed);

  /** Whether periods with the same setup times in the study get the same laws. */
  boolean isAlikeInAllPeriods();
}
