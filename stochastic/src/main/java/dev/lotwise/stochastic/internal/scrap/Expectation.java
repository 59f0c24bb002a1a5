package dev.lotwise.stochastic.internal.scrap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongToDoubleFunction;

/** The expected value of a function of good output. It remembers the function's values. */
final class Expectation {
  private static final int PAGE = 64;

  private final LongToDoubleFunction function;
  private final Map<Long, double[]> pages = new HashMap<>();

  Expectation(LongToDoubleFunction function) {
    this.function = function;
  }

  double over(GoodUnits good) {
    if (good.mass.length == 1) {
      return function.applyAsDouble(good.first);
    }
    double sum = 0;
    int k = 0;
    while (k < good.mass.length) {
      double[] page = pages.computeIfAbsent((good.first + k) / PAGE, this::page);
      for (int at = (int) ((good.first + k) % PAGE); at < PAGE && k < good.mass.length; at++) {
        sum += good.mass[k++] * page[at];
      }
    }
    return sum;
  }

  private double[] page(long number) {
    double[] values = new double[PAGE];
    Arrays.setAll(values, at -> function.applyAsDouble(number * PAGE + at));
    return values;
  }
}
