package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.problem.Allowance;
import java.util.ArrayList;
import java.util.List;

/** A model to minimise, kept apart from any solver so that it can grow between solves. */
public final class Mip {
  record Bounds(double lower, double upper) {}

  final List<Bounds> variables = new ArrayList<>();
  final List<Expr.Constraint> constraints = new ArrayList<>();
  final List<Expr> costs = new ArrayList<>();

  public Expr variable(double lower, double upper) {
    variables.add(new Bounds(lower, upper));
    return Expr.variable(variables.size() - 1);
  }

  public Expr nonNegative() {
    return variable(0, Double.POSITIVE_INFINITY);
  }

  public Expr share() {
    return variable(0, 1);
  }

  public void require(Expr.Constraint constraint) {
    if (constraint.lower() > Double.NEGATIVE_INFINITY
        || constraint.upper() < Double.POSITIVE_INFINITY) {
      constraints.add(constraint);
    }
  }

  public void pay(Expr cost) {
    costs.add(cost);
  }

  public Mip copy() {
    Mip copy = new Mip();
    copy.variables.addAll(variables);
    copy.constraints.addAll(constraints);
    copy.costs.addAll(costs);
    return copy;
  }

  /** Keeps a total of shortages within an allowance, or pays its price for the excess. */
  public void limit(Expr shortage, Allowance allowance) {
    Expr excess = allowance.isSoft() ? nonNegative() : Expr.ZERO;
    if (allowance.isSoft()) {
      pay(excess.times(allowance.price()));
    }
    require(shortage.minus(excess).atMost(allowance.limit()));
  }

  public Expr cost() {
    return Expr.sum(costs);
  }

  /** Builds a part of the model, and returns its cost instead of paying it. */
  public Expr unpaid(Runnable part) {
    int paid = costs.size();
    part.run();
    List<Expr> own = costs.subList(paid, costs.size());
    Expr cost = Expr.sum(own);
    own.clear();
    return cost;
  }
}
