package dev.lotwise.lotsizing.internal.mip;

import java.util.Arrays;
import java.util.List;

/** An immutable linear expression. */
final class Expr {
  static final Expr ZERO = new Expr(new int[0], new double[0], 0);

  final int[] variables;
  final double[] factors;
  final double constant;

  /** The expression must lie between two bounds. */
  record Constraint(Expr expr, double lower, double upper) {}

  private Expr(int[] variables, double[] factors, double constant) {
    this.variables = variables;
    this.factors = factors;
    this.constant = constant;
  }

  static Expr variable(int index) {
    return new Expr(new int[] {index}, new double[] {1}, 0);
  }

  static Expr constant(double value) {
    return new Expr(ZERO.variables, ZERO.factors, value);
  }

  static Expr sum(List<Expr> terms) {
    int size = terms.stream().mapToInt(term -> term.variables.length).sum();
    int[] variables = new int[size];
    double[] factors = new double[size];
    double constant = 0;
    int at = 0;
    for (Expr term : terms) {
      System.arraycopy(term.variables, 0, variables, at, term.variables.length);
      System.arraycopy(term.factors, 0, factors, at, term.factors.length);
      at += term.variables.length;
      constant += term.constant;
    }
    return new Expr(variables, factors, constant);
  }

  Expr plus(Expr other) {
    return sum(List.of(this, other));
  }

  Expr minus(Expr other) {
    return plus(other.times(-1));
  }

  Expr times(double factor) {
    return new Expr(
        variables, Arrays.stream(factors).map(old -> old * factor).toArray(), constant * factor);
  }

  Constraint atMost(double bound) {
    return new Constraint(this, Double.NEGATIVE_INFINITY, bound);
  }

  Constraint atMost(Expr other) {
    return minus(other).atMost(0);
  }

  Constraint atLeast(Expr other) {
    return other.atMost(this);
  }

  Constraint equalTo(Expr other) {
    return new Constraint(minus(other), 0, 0);
  }

  double value(double[] values) {
    double value = constant;
    for (int k = 0; k < variables.length; k++) {
      value += factors[k] * values[variables[k]];
    }
    return value;
  }
}
