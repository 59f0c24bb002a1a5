package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.decomposition.Decomposition;
import dev.lotwise.lotsizing.internal.mip.FixAndOptimize;
import dev.lotwise.lotsizing.internal.mip.MipSearch;
import dev.lotwise.lotsizing.internal.mip.RelaxAndFix;
import dev.lotwise.lotsizing.internal.path.ShortestPath;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.model.Plan;
import org.jspecify.annotations.Nullable;

/** Runs the search that a strategy asks for, or picks one from the problem. */
final class Searches {
  /** A first plan is made once for all replications, so {@code auto} spends more on it. */
  private static final double FIRST_PLAN_WORK = 20;

  /** Up to so many setups, the MIP proves the optimum in about a second. */
  private static final int SMALL = 60;

  /** Beyond so many setups, the MIP is no help in finding a feasible plan. */
  private static final int LARGE = 3000;

  private Searches() {}

  /** Searches a first window, or a later one if there is a previous plan. */
  static Outcome run(Problem problem, Solve solve, Limits limits, @Nullable Plan previous) {
    if (!problem.isConvex()
        && solve.search() != Solve.Search.AUTO
        && solve.search() != Solve.Search.DECOMPOSITION) {
      throw new IllegalArgumentException(
          "The MIP searches do not support fillRate or within targets, whose shortages are not"
              + " convex. Use search: auto or decomposition.");
    }
    if (solve.search() == Solve.Search.AUTO && ShortestPath.suits(problem)) {
      return ShortestPath.run(problem);
    }
    return switch (solve.search()) {
      case AUTO ->
          previous == null
              ? first(problem, limits)
              : Decomposition.rerun(problem, limits, Handover.from(previous).search());
      case DECOMPOSITION ->
          previous == null
              ? Decomposition.run(problem, limits, 1)
              : Decomposition.rerun(problem, limits, Handover.from(previous).search());
      case MIP -> MipSearch.run(problem, limits, null);
      case RELAX_AND_FIX -> RelaxAndFix.run(problem, limits);
      case FIX_AND_OPTIMIZE -> FixAndOptimize.run(problem, limits);
    };
  }

  private static Outcome first(Problem problem, Limits limits) {
    Outcome outcome = Decomposition.run(problem, limits, FIRST_PLAN_WORK);
    boolean open = !outcome.isWithin(limits.gap()) && !outcome.isProvenInfeasible();
    if (open
        && problem.isConvex()
        && problem.decisions() <= (outcome.best() == null ? LARGE : SMALL)
        && !limits.isOutOfTime()) {
      return outcome.and(MipSearch.run(problem, limits, outcome.best()));
    }
    return outcome;
  }
}
