package dev.lotwise.lotsizing.internal.problem;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The mean of some scenarios whose probabilities sum to 1. */
public record MeanScenario(List<Realisation> scenarios) implements Realisation {
  @Override
  public double probability() {
    return 1;
  }

  @Override
  public double demand(String item, int period) {
    return mean(scenario -> scenario.demand(item, period));
  }

  @Override
  public double setupTime(String line, @Nullable String from, String item, int period) {
    return mean(scenario -> scenario.setupTime(line, from, item, period));
  }

  @Override
  public double unitTime(String line, String item, int period) {
    return mean(scenario -> scenario.unitTime(line, item, period));
  }

  private double mean(ToDoubleFunction<Realisation> value) {
    return scenarios.stream()
        .mapToDouble(scenario -> scenario.probability() * value.applyAsDouble(scenario))
        .sum();
  }
}
