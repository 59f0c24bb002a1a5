package dev.lotwise.scenarios.internal.law;

import java.util.function.DoubleUnaryOperator;

/** A smooth loss function as a cubic Hermite spline, which is far quicker than its formula. */
final class LossTable {
  private final double from;
  private final double step;
  private final double[] loss;
  private final double[] tail;

  LossTable(
      DoubleUnaryOperator lossAt, DoubleUnaryOperator tailAt, double from, double to, int cells) {
    this.from = from;
    step = (to - from) / cells;
    loss = new double[cells + 1];
    tail = new double[cells + 1];
    for (int k = 0; k <= cells; k++) {
      loss[k] = lossAt.applyAsDouble(from + k * step);
      tail[k] = tailAt.applyAsDouble(from + k * step);
    }
  }

  boolean covers(double x) {
    return x >= from && (x - from) / step < loss.length - 1;
  }

  double loss(double x) {
    double place = (x - from) / step;
    int k = (int) place;
    double u = place - k;
    double fall = loss[k + 1] - loss[k];
    double left = -tail[k] * step - fall;
    double right = -tail[k + 1] * step - fall;
    return loss[k] + u * fall + u * (1 - u) * ((1 - u) * left - u * right);
  }

  double tail(double x) {
    double place = (x - from) / step;
    int k = (int) place;
    double u = place - k;
    double chord = (loss[k] - loss[k + 1]) / step;
    return chord
        + (1 - u) * (1 - 3 * u) * (tail[k] - chord)
        + u * (3 * u - 2) * (tail[k + 1] - chord);
  }
}
