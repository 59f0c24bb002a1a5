package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;

/** Decides the setups a few periods at a time, with later ones relaxed and earlier ones fixed. */
public final class RelaxAndFix {
  static final int NORMAL_NODES = 100;
  static final double STEP_GAP = 1e-3;
  private static final int WHOLE_PERIODS = 4;
  private static final int STEP = 2;

  private RelaxAndFix() {}

  public static Outcome run(Problem problem, Limits limits) {
    return run(new Formulation(problem, limits), limits);
  }

  static Outcome run(Formulation formulation, Limits limits) {
    Problem problem = formulation.problem();
    double bound =
        formulation.tightenLinear((item, source) -> Formulation.Freedom.RELAXED, STEP_GAP);
    int periods = problem.periods();
    long nodes = Math.round(NORMAL_NODES * limits.work());
    Formulation.Freedoms decided = (item, source) -> Formulation.Freedom.WHOLE;
    int from = 0;
    int to = WHOLE_PERIODS;
    while (true) {
      Solver.Result result =
          formulation.solve(
              window(problem, decided, from, to),
              null,
              Math.min(STEP_GAP, 10 * limits.gap()),
              nodes);
      bound = from == 0 ? Math.max(bound, result.bound()) : bound;
      if (result.values().isPresent()) {
        if (to >= periods) {
          return new Outcome(formulation.solution(result), bound);
        }
        formulation.tighten(result, STEP_GAP);
        decided = formulation.setupsOf(result.values().get());
        to += STEP;
        from = to - WHOLE_PERIODS;
      } else if (from == 0 || limits.isOutOfTime()) {
        return new Outcome(null, bound);
      } else {
        // Earlier setups left too little room: decide them again together with these.
        from = Math.max(0, from - WHOLE_PERIODS);
      }
    }
  }

  private static Formulation.Freedoms window(
      Problem problem, Formulation.Freedoms decided, int from, int to) {
    return (item, source) -> {
      int period = problem.items().get(item).sources().get(source).release();
      return period < from
          ? decided.of(item, source)
          : period < to ? Formulation.Freedom.WHOLE : Formulation.Freedom.RELAXED;
    };
  }
}
