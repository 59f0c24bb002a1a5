package dev.lotwise.lotsizing;

import org.jspecify.annotations.Nullable;

/**
 * How to search for a plan.
 *
 * @param gap stop once the plan is proven within this fraction of the optimum; null for the default
 * @param effort how much work the search may do; null for the default
 * @param timeLimit seconds for each plan; null for none, which keeps results reproducible
 */
public record Solve(
    Search search, @Nullable Double gap, @Nullable Effort effort, @Nullable Double timeLimit) {
  public static final Solve DEFAULT = by(Search.AUTO);

  /** Runs the MIP until the optimum is proven. */
  public static final Solve EXACT = new Solve(Search.MIP, 0.0, null, null);

  /** The algorithm. */
  public enum Search {
    AUTO,
    MIP,
    DECOMPOSITION,
    RELAX_AND_FIX,
    FIX_AND_OPTIMIZE,
    LP_AND_FIX
  }

  /** A budget of work, not of time. */
  public enum Effort {
    LOW,
    NORMAL,
    HIGH
  }

  public static Solve by(Search search) {
    return new Solve(search, null, null, null);
  }
}
