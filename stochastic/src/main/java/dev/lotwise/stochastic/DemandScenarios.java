package dev.lotwise.stochastic;

import dev.lotwise.model.Series;
import java.util.List;
import java.util.Map;

/** The futures that a two-stage plan is made for. Random times are drawn for each of them. */
public sealed interface DemandScenarios {
  int count();

  /** The scenarios before any reduction. */
  default DemandScenarios whole() {
    return this;
  }

  /** Equally likely, and drawn from the forecast on streams apart from those of the simulation. */
  record Sampled(int count, Sampling sampling) implements DemandScenarios {
    public Sampled(int count) {
      this(count, Sampling.MONTE_CARLO);
    }
  }

  /**
   * Supplied by the user. Each scenario gives the demand of every item, by id.
   *
   * @param probabilities one for each scenario, above 0 and summing to 1; none if all are equal
   */
  record Supplied(List<Map<String, Series>> scenarios, List<Double> probabilities)
      implements DemandScenarios {
    public Supplied(List<Map<String, Series>> scenarios) {
      this(scenarios, List.of());
    }

    public Supplied {
      scenarios = scenarios.stream().map(Map::copyOf).toList();
      probabilities = List.copyOf(probabilities);
      double sum = probabilities.stream().mapToDouble(Double::doubleValue).sum();
      if (!probabilities.isEmpty()
          && (probabilities.size() != scenarios.size()
              || probabilities.stream().anyMatch(probability -> !(probability > 0))
              || Math.abs(sum - 1) > 1e-9)) {
        throw new IllegalArgumentException(
            "%s scenarios need as many probabilities, above 0 and summing to 1, not %s"
                .formatted(scenarios.size(), probabilities));
      }
    }

    @Override
    public int count() {
      return scenarios.size();
    }
  }

  /** The few that best stand for a larger set, each with the probability of those nearest to it. */
  record Reduced(DemandScenarios whole, int count) implements DemandScenarios {
    /** A reduction keeps the distance of every pair in memory. */
    public static final int MOST_SCENARIOS = 4096;

    public Reduced {
      if (whole instanceof Reduced
          || count < 1
          || count >= whole.count()
          || whole.count() > MOST_SCENARIOS) {
        throw new IllegalArgumentException(
            "A set of at most %s scenarios can be reduced once, to fewer; not %s to %s"
                .formatted(MOST_SCENARIOS, whole.count(), count));
      }
    }
  }
}
