package dev.lotwise.experiments;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a strategy asked to know of its robustness.
 *
 * @param worstCase null unless it asked
 * @param prices one for each set that it asked to have priced
 */
public record Robustness(String strategy, @Nullable WorstCase worstCase, List<Price> prices) {
  /**
   * The one scenario within a set in which the first plan costs the most.
   *
   * @param set in words
   * @param cost as the simulator gives it
   * @param exact false if a scenario may cost more, so that the cost is a lower bound
   * @param spills whether units are left for a later period in that scenario
   * @param scenario every demand, and the times that are not at their mean
   */
  public record WorstCase(
      String set,
      double cost,
      boolean exact,
      double costAtMeans,
      boolean spills,
      List<Value> scenario) {

    /** The scenario as {@link Experiment#replay} takes it. */
    public Map<Quantity, Double> values() {
      return scenario.stream().collect(Collectors.toMap(Value::quantity, Value::value));
    }
  }

  /** A demand or a time in a scenario, beside its mean. */
  public record Value(Quantity quantity, double value, double mean) {}

  /**
   * The strategy under other budgets, on the same futures. Without a feasible plan, it has no
   * figures.
   *
   * @param demandBudget in words, as is the time budget
   * @param guaranteedCost the plan's; null for a strategy that re-plans
   * @param optimal whether no plan is proven to guarantee less
   */
  public record Price(
      String demandBudget,
      String timeBudget,
      @Nullable Double guaranteedCost,
      boolean optimal,
      @Nullable Double costAtMeans,
      Map<Metric, Estimate> metrics) {}
}
