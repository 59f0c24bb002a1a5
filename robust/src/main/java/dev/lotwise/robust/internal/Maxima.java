package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.mip.Expr;
import dev.lotwise.lotsizing.internal.mip.Mip;
import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Upper bounds in a linear programme that are tight where it minimises them. Of constants, they are
 * the maxima themselves, so that one model both finds rules and prices them.
 */
record Maxima(Mip mip) {
  /** The greatest of 0 and some terms. */
  Expr positive(Expr... terms) {
    if (Arrays.stream(terms).allMatch(Expr::isConstant)) {
      return Expr.constant(Arrays.stream(terms).mapToDouble(Maxima::number).reduce(0, Math::max));
    }
    Expr most = mip.nonNegative();
    Arrays.stream(terms).forEach(term -> mip.require(most.atLeast(term)));
    return most;
  }

  /** The most that a budget of some rises can add up to, by its dual (Bertsimas and Sim 2004). */
  Expr budgeted(List<Expr> rises, double budget) {
    return budgeted(rises, Collections.nCopies(rises.size(), Expr.ZERO), budget);
  }

  /** The same, where each rise is the greater of two. */
  Expr budgeted(List<Expr> rises, List<Expr> others, double budget) {
    if (budget == 0 || Stream.concat(rises.stream(), others.stream()).allMatch(Expr::isConstant)) {
      double[] sizes = new double[budget == 0 ? 0 : rises.size()];
      Arrays.setAll(sizes, k -> number(positive(rises.get(k), others.get(k))));
      return Expr.constant(BudgetedSetups.protection(sizes, budget));
    }
    Expr threshold = mip.nonNegative();
    return threshold
        .times(Math.min(budget, rises.size()))
        .plus(
            Expr.sum(
                rises.size(),
                k -> positive(rises.get(k).minus(threshold), others.get(k).minus(threshold))));
  }

  static double number(Expr constant) {
    return constant.value(new double[0]);
  }
}
