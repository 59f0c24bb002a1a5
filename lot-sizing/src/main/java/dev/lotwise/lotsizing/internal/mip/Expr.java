package dev.lotwise.lotsizing.internal.mip;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An immutable linear expression. */
public final class Expr {
  public static final Expr ZERO = new Expr(new int[0], new double[0], 0);

  final int[] variables;
  final double[] factors;
  final double constant;

  /** The expression must lie between two bounds. */
  public record Constraint(Expr expr, double lower, double upper) {}

  private Expr(int[] variables, double[] factors, double constant) {
    this.variables = variables;
    this.factors = factors;
    this.constant = constant;
  }

  static Expr variable(int index) {
    return new Expr(new int[] {index}, new double[] {1}, 0);
  }

  public static Expr constant(double value) {
    return new Expr(ZERO.variables, ZERO.factors, value);
  }

  public static Expr sum(List<Expr> terms) {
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

  public Expr plus(Expr other) {
    return sum(List.of(this, other));
  }

  public Expr minus(Expr other) {
    return plus(other.times(-1));
  }

  public Expr times(double factor) {
    if (factor == 0) {
      return ZERO;
    }
    return new Expr(
        variables, Arrays.stream(factors).map(old -> old * factor).toArray(), constant * factor);
  }

  public Constraint atMost(double bound) {
    return new Constraint(this, Double.NEGATIVE_INFINITY, bound);
  }

  public Constraint atMost(Expr other) {
    return minus(other).atMost(0);
  }

  public Constraint atLeast(Expr other) {
    return other.atMost(this);
  }

  public Constraint equalTo(Expr other) {
    return new Constraint(minus(other), 0, 0);
  }

  public double value(double[] values) {
    double value = constant;
    for (int k = 0; k < variables.length; k++) {
      value += factors[k] * values[variables[k]];
    }
    return value;
  }

  public static List<Expr> list(int count, IntFunction<Expr> term) {
    return IntStream.range(0, count).mapToObj(term).toList();
  }

  public static Expr sum(int count, IntFunction<Expr> term) {
    return sum(list(count, term));
  }

  public Expr plus(double value) {
    return new Expr(variables, factors, constant + value);
  }

  public Constraint atLeast(double bound) {
    return new Constraint(this, bound, Double.POSITIVE_INFINITY);
  }

  public Constraint equalTo(double value) {
    return new Constraint(this, value, value);
  }

  public boolean isConstant() {
    return variables.length == 0;
  }

  public boolean isZero() {
    return isConstant() && constant == 0;
  }

  /** Gives a multiple of one variable a value. */
  public void assign(double[] values, double value) {
    values[variables[0]] = value / factors[0];
  }

  Map<Integer, Double> factorsByVariable() {
    Map<Integer, Double> merged = new LinkedHashMap<>();
    for (int k = 0; k < variables.length; k++) {
      merged.merge(variables[k], factors[k], Double::sum);
    }
    return merged;
  }

  /** The same expression with each variable once. */
  public Expr merged() {
    Map<Integer, Double> merged = factorsByVariable();
    return new Expr(
        merged.keySet().stream().mapToInt(Integer::intValue).toArray(),
        merged.values().stream().mapToDouble(Double::doubleValue).toArray(),
        constant);
  }
}
