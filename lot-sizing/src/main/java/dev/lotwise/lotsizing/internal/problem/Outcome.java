package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param best null if it found no feasible solution
 * @param bound no solution has a lower objective: infinite if none exists, minus infinity if
 *     unknown
 */
public record Outcome(@Nullable Solution best, double bound, Plan.@Nullable WarmStart warmStart) {
  /** A solution this close to the bound counts as optimal. */
  public static final double TOLERANCE = 1e-6;

  public Outcome(@Nullable Solution best, double bound) {
    this(best, bound, null);
  }

  public boolean isProvenInfeasible() {
    return best == null && bound == Double.POSITIVE_INFINITY;
  }

  public boolean isWithin(double gap) {
    return best != null && isWithin(best.objective(), bound, gap);
  }

  public static boolean isWithin(double objective, double bound, double gap) {
    return objective - bound <= Math.max(gap, TOLERANCE) * Math.abs(objective) + 1e-9;
  }

  /** The better solution and the better bound of two searches. */
  public Outcome and(Outcome other) {
    Solution better = Solution.better(best, other.best);
    // A solution in hand refutes a claim of infeasibility that rests on a solver's tolerances.
    double tighter =
        better != null && other.isProvenInfeasible() ? bound : Math.max(bound, other.bound);
    return new Outcome(better, tighter, warmStart == null ? other.warmStart : warmStart);
  }
}
