package dev.lotwise.experiments;

import dev.lotwise.model.Forecast;
import dev.lotwise.model.Plant;
import dev.lotwise.model.State;
import java.util.List;

/** A plant, its uncertain demand, and the strategies to compare on it. */
public record Study(
    String name,
    Plant plant,
    Forecast forecast,
    State opening,
    List<Strategy> strategies,
    int replications,
    long seed) {
  public Study {
    strategies = List.copyOf(strategies);
  }

  public Study withReplications(int count) {
    return new Study(name, plant, forecast, opening, strategies, count, seed);
  }

  public Study withSeed(long value) {
    return new Study(name, plant, forecast, opening, strategies, replications, value);
  }

  public Study withStrategies(List<Strategy> others) {
    return new Study(name, plant, forecast, opening, others, replications, seed);
  }
}
