package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.scenarios.internal.law.Law;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A demand on the multiples of a step. Each value is split between its two neighbours so as to keep
 * the mean, which leaves a demand that lies on the multiples as it is.
 */
final class GridDemand {
  private final long first;
  private final double[] mass;

  /** The mean number of steps by which demand passes the last multiple, where its tail is put. */
  private final double excess;

  GridDemand(Law law, double step, double least, double most) {
    long last = (long) Math.ceil(most / step);
    first = Math.min(last, (long) Math.floor(least / step));
    mass = law.masses(first, last, step);
    excess = law.loss(last * step) / step;
  }

  long first() {
    return first;
  }

  long last() {
    return first + mass.length - 1;
  }

  double probability(long steps) {
    return steps < first || steps > last() ? 0 : mass[(int) (steps - first)];
  }

  /**
   * E f(y − D) at each point y of a grid. Where demand passes its last multiple, f must be linear.
   */
  double[] expect(Grid grid, DoubleUnaryOperator function) {
    int top = mass.length - 1;
    double[] values = new double[grid.size() + top];
    Arrays.setAll(values, k -> function.applyAsDouble(grid.point(k - last())));
    double beyond = excess * (function.applyAsDouble(grid.point(-last() - 1)) - values[0]);
    double[] sums = new double[grid.size()];
    Arrays.fill(sums, beyond);
    int k = 0;
    // Four masses a pass, since the loop is bound by its loads and stores of the sums.
    for (; k + 3 <= top; k += 4) {
      double a = mass[top - k];
      double b = mass[top - k - 1];
      double c = mass[top - k - 2];
      double d = mass[top - k - 3];
      for (int y = 0; y < sums.length; y++) {
        int x = y + k;
        sums[y] += (a * values[x] + b * values[x + 1]) + (c * values[x + 2] + d * values[x + 3]);
      }
    }
    for (; k <= top; k++) {
      for (int y = 0; y < sums.length; y++) {
        sums[y] += mass[top - k] * values[y + k];
      }
    }
    return sums;
  }
}
