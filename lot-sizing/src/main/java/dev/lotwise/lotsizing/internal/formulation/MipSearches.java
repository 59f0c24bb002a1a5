package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.formulation.Programme.Freedoms;
import dev.lotwise.lotsizing.internal.mip.Solver;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The searches over a shop's MIP, after Seeanner and Meyr (2012, section 4.2). */
public final class MipSearches {
  private static final int NORMAL_NODES = 2000;
  private static final int NORMAL_ROUNDS = 4;
  private static final int STEP_NODES = 100;
  private static final double STEP_GAP = 1e-3;
  private static final int NORMAL_SWEEPS = 2;

  /** A step of relax-and-fix keeps about so many choices whole. */
  private static final int STEP_CHOICES = 120;

  private static final Freedoms ALL_WHOLE = choice -> Freedoms.WHOLE;

  private final Programme formulation;
  private final Shop shop;
  private final Limits limits;
  private final double gap;
  private final double precision;
  private Found found = Found.NOTHING;
  private double @Nullable [] best;

  /** Searches that stop within a gap. Each goes on from the best that the earlier ones found. */
  public MipSearches(Programme formulation, Limits limits, double gap) {
    this.formulation = formulation;
    this.limits = limits;
    this.gap = gap;
    shop = formulation.shop();
    precision = Math.max(gap, Outcome.TOLERANCE) / 8;
  }

  /** Branch and cut, truncated after a share of the effort's nodes unless a gap must be reached. */
  public Found branchAndCut(double share) {
    long nodes =
        limits.mustReachGap() ? -1 : Math.max(1, Math.round(share * NORMAL_NODES * limits.work()));
    for (int round = 1; ; round++) {
      Solver.Result result = formulation.solve(ALL_WHOLE, best, 0.8 * gap, nodes);
      boolean rough = formulation.tighten(result, precision);
      keep(result);
      found = found.and(Found.NOTHING.withBound(result.bound()));
      boolean spent =
          !limits.mustReachGap()
              && found.best() != null
              && round >= share * NORMAL_ROUNDS * Math.sqrt(limits.work());
      if (found.isWithin(gap) || spent || !rough || limits.isOutOfTime()) {
        return found;
      }
    }
  }

  private boolean keep(Solver.Result result) {
    Found next = formulation.polished(result, precision);
    boolean better =
        next.objective() < found.objective() - Outcome.TOLERANCE * Math.abs(next.objective());
    if (better) {
      found = found.and(next);
      best = result.values().orElseThrow();
    }
    return better;
  }

  /** Fixes the choices that are whole in the linear relaxation, and searches the rest. */
  public Found lpAndFix() {
    Solver.Result relaxed = formulation.solveLinear(choice -> Freedoms.RELAXED, STEP_GAP, false);
    found = found.and(Found.NOTHING.withBound(relaxed.bound()));
    relaxed
        .values()
        .ifPresent(
            values -> {
              // If fixing every whole choice leaves no plan, fix only those that are not 0.
              for (int least = 0; least <= 1 && found.best() == null; least++) {
                int from = least;
                Freedoms freedoms =
                    choice -> {
                      double whole = Programme.rounded(choice, values);
                      return whole >= from
                              && Math.abs(choice.variable().value(values) - whole) < 1e-6
                          ? whole
                          : Freedoms.WHOLE;
                    };
                keep(
                    formulation.solve(
                        freedoms, null, gap, Math.round(NORMAL_NODES * limits.work())));
              }
            });
    return found;
  }

  /** Decides a few periods at a time, with later ones relaxed and earlier ones fixed. */
  public Found relaxAndFix() {
    int step = stepPeriods();
    double[] decided = new double[0];
    int from = shop.first();
    int to = from + 2 * step;
    while (true) {
      Solver.Result result =
          formulation.solve(window(decided, from, to), null, Math.max(gap, STEP_GAP), stepNodes());
      found =
          found.and(
              Found.NOTHING.withBound(
                  from == shop.first() ? result.bound() : Double.NEGATIVE_INFINITY));
      if (result.values().isPresent()) {
        if (to > shop.last()) {
          keep(result);
          return found;
        }
        formulation.tighten(result, STEP_GAP);
        decided = result.values().get();
        to += step;
        from = to - 2 * step;
      } else if (from == shop.first() || limits.isOutOfTime()) {
        return found;
      } else {
        // Earlier choices left too little room: decide them again together with these.
        from = Math.max(shop.first(), from - 2 * step);
      }
    }
  }

  private static Freedoms window(double[] decided, int from, int to) {
    return choice ->
        choice.period() < from
            ? Programme.rounded(choice, decided)
            : choice.period() < to ? Freedoms.WHOLE : Freedoms.RELAXED;
  }

  /** Improves the best plan by deciding a few periods, or one line, again. */
  public Found fixAndOptimize() {
    boolean improved = true;
    for (int sweep = 0; improved && sweep < NORMAL_SWEEPS * limits.work(); sweep++) {
      improved = false;
      for (Predicate<Model.Choice> part : parts()) {
        double[] values = best;
        if (values == null || found.isWithin(gap) || limits.isOutOfTime()) {
          return found;
        }
        Freedoms freedoms =
            choice -> part.test(choice) ? Freedoms.WHOLE : Programme.rounded(choice, values);
        improved |= keep(formulation.solve(freedoms, values, Math.max(gap, STEP_GAP), stepNodes()));
      }
    }
    return found;
  }

  private List<Predicate<Model.Choice>> parts() {
    List<Predicate<Model.Choice>> parts = new ArrayList<>();
    int step = stepPeriods();
    for (int period = shop.first();
        period == shop.first() || period + step <= shop.last();
        period += step) {
      int from = period;
      parts.add(choice -> choice.period() >= from && choice.period() < from + 3 * step);
    }
    for (ShopLine line : shop.lines().size() > 1 ? shop.lines() : List.<ShopLine>of()) {
      parts.add(choice -> choice.line().equals(line.id()));
    }
    return parts;
  }

  private int stepPeriods() {
    int periods = shop.last() - shop.first() + 1;
    return Math.max(1, Math.min(periods / 4, STEP_CHOICES * periods / Math.max(1, 2 * size())));
  }

  private long stepNodes() {
    return Math.round(STEP_NODES * limits.work());
  }

  /** The values of the best solution, if there is one. */
  double @Nullable [] best() {
    return best;
  }

  /** The number of whole-number choices. */
  public int size() {
    return formulation.choices().size();
  }
}
