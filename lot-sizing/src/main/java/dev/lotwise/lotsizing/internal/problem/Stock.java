package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.lotsizing.internal.curve.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * What an item's supply costs and what is required of it.
 *
 * @param cyclic whether curves or floors depend on when the cycle started
 */
public record Stock(CycleCurves cost, Floors floors, List<Allowance> allowances, boolean cyclic) {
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
    return new Stock(other, floors, allowances, cyclic);
  }

  public Stock withFloors(Floors other) {
    return new Stock(cost, other, allowances, cyclic);
  }

  public Stock withAllowances(List<Allowance> others) {
    return new Stock(cost, floors, others, cyclic);
  }
}
