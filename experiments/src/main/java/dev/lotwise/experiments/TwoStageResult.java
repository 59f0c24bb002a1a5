package dev.lotwise.experiments;

import dev.lotwise.lotsizing.Risk;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a two-stage strategy beyond its simulated measures.
 *
 * @param risk the objective that its figures are in
 * @param optimism null unless it plans the whole horizon once
 * @param certificate null unless it asks for one and its first plan was not softened
 */
public record TwoStageResult(
    Risk risk, @Nullable Optimism optimism, @Nullable Certificate certificate) {
  /**
   * A plan's objective over its own scenarios, and the same over the replications. An interval is
   * missing where too few replications lie in the tail of a CVaR.
   */
  public record Optimism(double inSample, Estimate simulated) {
    /** How much dearer the simulation is. */
    public Estimate difference() {
      return new Estimate(simulated.mean() - inSample, simulated.halfWidth());
    }
  }
}
