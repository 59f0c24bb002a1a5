package dev.lotwise.stochastic;

import dev.lotwise.model.Series;
import java.util.List;
import java.util.Map;

/** The equally likely futures that a two-stage plan is made for. */
public sealed interface DemandScenarios {
  int count();

  /** Drawn from the forecast, on streams apart from those of the simulation. */
  record Sampled(int count) implements DemandScenarios {}

  /** Supplied by the user. Each scenario gives the demand of every item, by id. */
  record Supplied(List<Map<String, Series>> scenarios) implements DemandScenarios {
    public Supplied {
      scenarios = scenarios.stream().map(Map::copyOf).toList();
    }

    @Override
    public int count() {
      return scenarios.size();
    }
  }
}
