package dev.lotwise.experiments;

import dev.lotwise.experiments.internal.Figure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How good a two-stage plan is within its model, where the second stage sees its whole scenario.
 * Every figure is in the strategy's objective: the mean cost, or its blend with CVaR.
 *
 * @param lastPeriod the end of the window that is certified
 * @param batches 0 where the figures are exact over supplied scenarios
 * @param scenarios in each batch, or supplied
 * @param cost of the plan, on scenarios that it was not fitted to, or on all that were supplied
 * @param gap estimates from above how much cheaper the best plan is
 * @param proven whether the gap rests on proven bounds, and not on the plans that searches found
 * @param stochasticValue how much dearer the plan for mean demand and times is; null if that plan
 *     has no recourse in some scenario
 * @param informationValue how much cheaper it would be to plan with the future known
 * @param timedOut whether the user's time limit ended a search
 * @param notes what qualifies the figures
 */
public record Certificate(
    int lastPeriod,
    int batches,
    int scenarios,
    Estimate cost,
    Estimate gap,
    boolean proven,
    @Nullable Estimate stochasticValue,
    Estimate informationValue,
    boolean timedOut,
    List<String> notes) {
  public Certificate {
    notes = List.copyOf(notes);
  }

  /** What the figures rest on, such as "10 batches of 100 scenarios". */
  public String basis() {
    String set = Figure.count(scenarios, batches == 0 ? "supplied scenario" : "scenario");
    return batches == 0 ? "exact over " + set : batches + " batches of " + set;
  }
}
