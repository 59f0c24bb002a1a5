package dev.lotwise.lotsizing.internal.mip;

import java.util.ArrayList;
import java.util.List;

/** A model to minimise, kept apart from any solver so that it can grow between solves. */
final class Mip {
  record Bounds(double lower, double upper) {}

  final List<Bounds> variables = new ArrayList<>();
  final List<Expr.Constraint> constraints = new ArrayList<>();
  final List<Expr> costs = new ArrayList<>();

  Expr variable(double lower, double upper) {
    variables.add(new Bounds(lower, upper));
    return Expr.variable(variables.size() - 1);
  }

  Expr nonNegative() {
    return variable(0, Double.POSITIVE_INFINITY);
  }

  Expr share() {
    return variable(0, 1);
  }

  void require(Expr.Constraint constraint) {
    constraints.add(constraint);
  }

  void pay(Expr cost) {
    costs.add(cost);
  }

  Mip copy() {
    Mip copy = new Mip();
    copy.variables.addAll(variables);
    copy.constraints.addAll(constraints);
    copy.costs.addAll(costs);
    return copy;
  }
}
