package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Improves a relax-and-fix plan by re-deciding the setups of a few items, or of a few periods, with
 * all others fixed (Helber and Sahling 2010).
 */
public final class FixAndOptimize {
  private static final int ITEMS = 2;
  private static final int PERIODS = 6;
  private static final int NORMAL_SWEEPS = 2;

  private FixAndOptimize() {}

  /** The setups to decide again. */
  private interface Part {
    boolean contains(int item, Source source);
  }

  public static Outcome run(Problem problem, Limits limits) {
    Formulation formulation = new Formulation(problem, limits);
    Outcome outcome = RelaxAndFix.run(formulation, limits);
    long nodes = Math.round(RelaxAndFix.NORMAL_NODES * limits.work());
    boolean improved = true;
    for (int sweep = 0; improved && sweep < NORMAL_SWEEPS * limits.work(); sweep++) {
      improved = false;
      for (Part part : parts(problem, sweep)) {
        Solution best = outcome.best();
        if (best == null || outcome.isWithin(limits.gap()) || limits.isOutOfTime()) {
          return outcome;
        }
        Solver.Result result =
            formulation.solve(around(problem, best, part), best, limits.gap(), nodes);
        formulation.tighten(result, RelaxAndFix.STEP_GAP);
        Solution found = formulation.solution(result);
        if (found != null && found.objective() < best.objective() * (1 - Outcome.TOLERANCE)) {
          outcome = new Outcome(found, outcome.bound());
          improved = true;
        }
      }
    }
    return outcome;
  }

  /** Groups of items, shifted from sweep to sweep, then overlapping windows of periods. */
  private static List<Part> parts(Problem problem, int sweep) {
    List<Part> parts = new ArrayList<>();
    int items = problem.items().size();
    for (int first = 0; first < items; first += ITEMS) {
      int group = first / ITEMS;
      parts.add((item, source) -> (item + sweep) % items / ITEMS == group);
    }
    int periods = problem.periods();
    for (int first = 0; first + PERIODS / 2 < periods; first += PERIODS / 2) {
      int from = first;
      parts.add((item, source) -> source.release() >= from && source.release() < from + PERIODS);
    }
    return parts;
  }

  private static Formulation.Freedoms around(Problem problem, Solution best, Part part) {
    return (item, source) -> {
      if (part.contains(item, problem.items().get(item).sources().get(source))) {
        return Formulation.Freedom.WHOLE;
      }
      return best.supplies().get(item).isOpen(source)
          ? Formulation.Freedom.OPEN
          : Formulation.Freedom.CLOSED;
    };
  }
}
