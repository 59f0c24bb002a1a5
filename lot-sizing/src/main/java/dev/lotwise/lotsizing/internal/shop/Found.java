package dev.lotwise.lotsizing.internal.shop;

import dev.lotwise.lotsizing.internal.problem.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What a search of a shop found.
 *
 * @param best null if it found no feasible draft
 * @param objective the {@link Costing#objective} of that draft; infinite without one
 * @param bound no draft has a lower objective: infinite if none exists, minus infinity if unknown
 */
public record Found(@Nullable Draft best, double objective, double bound) {
  public static final Found NOTHING =
      new Found(null, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  public static Found of(Shop shop, Draft draft) {
    return new Found(draft, new Costing(shop, draft).objective(), Double.NEGATIVE_INFINITY);
  }

  public Found withBound(double other) {
    return new Found(best, objective, other);
  }

  public boolean isProvenInfeasible() {
    return best == null && bound == Double.POSITIVE_INFINITY;
  }

  public boolean isWithin(double gap) {
    return best != null && Outcome.isWithin(objective, bound, gap);
  }

  /** The better draft, the first on a tie, and the better bound of two searches. */
  public Found and(Found other) {
    Found better = other.objective < objective ? other : this;
    return better.withBound(
        best != null && other.isProvenInfeasible() ? bound : Math.max(bound, other.bound));
  }
}
