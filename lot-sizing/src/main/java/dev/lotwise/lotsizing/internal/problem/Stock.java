package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.lotsizing.internal.curve.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an item's supply costs and what is required of it.
 *
 * @param cyclic whether curves or floors depend on when the cycle started
 * @param reviews null for fixed quantities; otherwise lots are ordered up to levels, and a quantity
 *     is an expectation
 */
public record Stock(
    CycleCurves cost,
    Floors floors,
    List<Allowance> allowances,
    boolean cyclic,
    @Nullable Reviews reviews) {
  /** The demand that order-up-to lots make good. */
  public interface Reviews {
    /** The mean demand before the release of the lot that starts a cycle. */
    double meanDemandBefore(int start);

    /** The variance of that lot, given the start of the cycle before. */
    double lotVariance(int previous, int start);
  }

  public Stock(CycleCurves cost, Floors floors, List<Allowance> allowances, boolean cyclic) {
    this(cost, floors, allowances, cyclic, null);
  }

  /** The least supply allowed. */
  @FunctionalInterface
  public interface Floors {
    Floors NONE = (start, period) -> Double.NEGATIVE_INFINITY;

    double in(int start, int period);
  }

  /** Stock whose costs and floors depend on the period alone. */
  public static Stock byPeriod(int periods, IntFunction<Curve> cost, IntToDoubleFunction floor) {
    Curve[] curves = new Curve[periods];
    Arrays.setAll(curves, cost);
    double[] floors = new double[periods];
    Arrays.setAll(floors, floor);
    return new Stock(
        (start, period) -> curves[period], (start, period) -> floors[period], List.of(), false);
  }

  public Stock withCost(CycleCurves other) {
    return new Stock(other, floors, allowances, cyclic, reviews);
  }

  public Stock withFloors(Floors other) {
    return new Stock(cost, other, allowances, cyclic, reviews);
  }

  public Stock withAllowances(List<Allowance> others) {
    return new Stock(cost, floors, others, cyclic, reviews);
  }

  public Stock asCyclic() {
    return new Stock(cost, floors, allowances, true, reviews);
  }

  public Stock orderedUpTo(Reviews other) {
    return new Stock(cost, floors, allowances, true, other);
  }

  public boolean isOrderUpTo() {
    return reviews != null;
  }
}
