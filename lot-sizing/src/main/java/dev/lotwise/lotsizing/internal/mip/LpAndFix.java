package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;

/** Fixes the setups that are whole in the linear relaxation, and searches the rest. */
public final class LpAndFix {
  private static final double WHOLE_WITHIN = 1e-6;

  private LpAndFix() {}

  public static Outcome run(Problem problem, Limits limits) {
    Formulation formulation = new Formulation(problem, limits);
    Formulation.Freedoms relaxed = (item, source) -> Formulation.Freedom.RELAXED;
    double bound = formulation.tightenLinear(relaxed, RelaxAndFix.STEP_GAP);
    double[] values = formulation.solve(relaxed, null, 0, 0).values().orElse(null);
    Solution best = null;
    // If that leaves no plan, only the open setups stay fixed, and then none.
    for (int loosened = 0; values != null && best == null && loosened <= 2; loosened++) {
      int level = loosened;
      Formulation.Freedoms freedoms =
          (item, source) -> {
            double setup = formulation.setup(item, source).value(values);
            if (setup > 1 - WHOLE_WITHIN && level < 2) {
              return Formulation.Freedom.OPEN;
            }
            return setup < WHOLE_WITHIN && level < 1
                ? Formulation.Freedom.CLOSED
                : Formulation.Freedom.WHOLE;
          };
      best =
          formulation.solution(
              formulation.solve(
                  freedoms,
                  null,
                  limits.gap(),
                  Math.round(MipSearch.NORMAL_NODES * limits.work())));
    }
    return new Outcome(best, bound);
  }
}
