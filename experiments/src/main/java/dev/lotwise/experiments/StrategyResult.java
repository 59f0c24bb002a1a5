package dev.lotwise.experiments;

import dev.lotwise.model.Plan;
import dev.lotwise.rollinghorizon.Replan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one strategy fared.
 *
 * @param method its key, such as {@code loss-function}
 * @param metrics without those that have nothing to measure
 * @param waiting as for an item, over all items whose demand waits
 * @param stock the net stock of all items together
 * @param plans how many plans were followed, over all replications
 * @param softenedPlans how many of them were for a window with no feasible plan
 */
public record StrategyResult(
    String name,
    String method,
    @Nullable Replan replan,
    Map<Metric, Estimate> metrics,
    List<ItemResult> items,
    List<LineResult> lines,
    List<Double> waiting,
    Fan stock,
    Plan firstPlan,
    long plans,
    long softenedPlans,
    List<String> warnings) {
  /** How one line fared: its overtime, overtime cost and setups. */
  public record LineResult(String id, Map<Metric, Estimate> metrics) {}
}
