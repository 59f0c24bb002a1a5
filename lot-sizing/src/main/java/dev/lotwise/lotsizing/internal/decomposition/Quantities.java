package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;
import org.jspecify.annotations.Nullable;

/** Finds the best quantities for given setups, on grids that close in on them. */
public final class Quantities {
  /** Rounds after which a level is within about 1/2000 of a standard deviation of the best. */
  public static final int PRECISE = 6;

  private static final double SHRINKAGE = 1.0 / 3;

  private Quantities() {}

  /**
   * The better of a solution and its refinement, which may mend a slight infeasibility; null if
   * neither is feasible.
   */
  public static @Nullable Solution refine(Problem problem, Solution rough, int rounds) {
    Solution best = Solution.better(rough, null);
    Solution current = rough;
    double[] duals = new double[new RowLayout(problem).size()];
    double reach = 1;
    int needed = problem.isPiecewiseLinear() ? 1 : rounds;
    for (int round = 0; round < needed || (!current.feasible() && round < 2 * PRECISE); round++) {
      Relaxation relaxation = around(problem, current, reach);
      Relaxation.Prices prices =
          relaxation.solve(
              relaxation.from(duals),
              Relaxation.ALL,
              Double.POSITIVE_INFINITY,
              rounds < PRECISE ? 1e-5 : 1e-9);
      if (Double.isInfinite(prices.bound())) {
        break;
      }
      duals = prices.duals();
      Candidate candidate = relaxation.candidate();
      current = relaxation.evaluate(candidate);
      best = Solution.better(current, best);
      reach *= candidate.feasible() ? SHRINKAGE : 1;
    }
    return best;
  }

  private static Relaxation around(Problem problem, Solution solution, double reach) {
    Relaxation relaxation =
        new Relaxation(
            problem,
            i -> {
              ItemProblem item = problem.items().get(i);
              return item.isPiecewiseLinear()
                  ? Grid.of(item)
                  : Grid.around(item, solution.supplies().get(i), reach);
            });
    for (Block block : relaxation.blocks) {
      for (int s = 0; s < block.item.sources().size(); s++) {
        if (block.item.isDecision(s)) {
          block.fixings.fix(s, solution.supplies().get(block.index).isOpen(s));
        }
      }
    }
    relaxation.rows = relaxation.rowCosts.around(problem.loads(solution.supplies()), reach);
    return relaxation;
  }
}
