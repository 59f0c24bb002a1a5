package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.mip.Expr;
import java.util.List;

/**
 * A quantity that is linear in one item's demands.
 *
 * @param base its value at mean demand
 * @param factors on each period's demand less its mean, from period 1; later ones are 0
 */
record Affine(Expr base, List<Expr> factors) {
  static Affine constant(double value) {
    return new Affine(Expr.constant(value), List.of());
  }

  static Affine sum(List<Affine> terms) {
    int periods = terms.stream().mapToInt(term -> term.factors.size()).max().orElse(0);
    return new Affine(
        Expr.sum(terms.stream().map(Affine::base).toList()),
        Expr.list(periods, t -> Expr.sum(terms.size(), k -> terms.get(k).factor(t))));
  }

  private Expr factor(int t) {
    return t < factors.size() ? factors.get(t) : Expr.ZERO;
  }

  Affine times(double multiple) {
    return new Affine(
        base.times(multiple), factors.stream().map(factor -> factor.times(multiple)).toList());
  }

  /** Its highest value under the budget of the last period that it depends on. */
  Expr highest(DemandSet set, Maxima maxima) {
    int periods = factors.size();
    return periods == 0
        ? base
        : base.plus(
            maxima.budgeted(
                Expr.list(periods, t -> factors.get(t).times(set.change(t, 1))),
                Expr.list(periods, t -> factors.get(t).times(set.change(t, -1))),
                set.budget(periods - 1)));
  }
}
