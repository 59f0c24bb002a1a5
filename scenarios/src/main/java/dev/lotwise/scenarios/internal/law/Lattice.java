package dev.lotwise.scenarios.internal.law;

import java.util.Arrays;

/** A law given by masses on a lattice: whole numbers exactly, or a continuous law closely. */
final class Lattice implements Law {
  private final boolean discrete;
  private final double origin;
  private final double step;
  private final double mean;
  private final double variance;

  /** The loss function at each point. It ends with two zeros. */
  private final double[] loss;

  private Lattice(Masses masses, boolean discrete, double mean, double variance) {
    this.discrete = discrete;
    this.mean = mean;
    this.variance = variance;
    double[] mass = masses.mass;
    double total = Arrays.stream(mass).sum();
    double centre = 0;
    double square = 0;
    for (int k = 0; k < mass.length; k++) {
      centre += k * mass[k] / total;
      square += (double) k * k * mass[k] / total;
    }
    // Rounding to a lattice adds variance, as does spreading a mass over its cell: scale both away.
    step = discrete ? masses.step : Math.sqrt(variance / (square - centre * centre + 1.0 / 12));
    origin = discrete ? masses.first * step : mean - centre * step;
    loss = new double[mass.length + 1];
    double above = 0;
    for (int k = mass.length - 2; k >= 0; k--) {
      above += mass[k + 1] / total;
      loss[k] = loss[k + 1] + above * step;
    }
  }

  static Lattice discrete(Masses masses, double mean, double variance) {
    return new Lattice(masses, true, mean, variance);
  }

  /** Each mass is spread evenly over its cell, and the mean and variance are those given. */
  static Lattice continuous(Masses masses, double mean, double variance) {
    return new Lattice(masses, false, mean, variance);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double loss(double x) {
    double place = (x - origin) / step;
    if (place <= (discrete ? 0 : -0.5)) {
      return loss[0] + origin - x;
    }
    if (place >= loss.length - 1.5) {
      return 0;
    }
    int k = (int) (discrete ? place : place + 0.5);
    double offset = place - k;
    double linear = loss[k] - offset * step * above(k);
    return discrete
        ? linear
        : linear + (above(k - 1) - above(k)) * step * (0.5 - offset) * (0.5 - offset) / 2;
  }

  @Override
  public double tail(double x) {
    double place = (x - origin) / step + (discrete ? 1e-9 : 0.5);
    if (place < 0 || place >= loss.length - 1) {
      return place < 0 ? 1 : 0;
    }
    int k = (int) place;
    return discrete ? above(k) : above(k - 1) + (place - k) * (above(k) - above(k - 1));
  }

  /** The probability of the points after point k. */
  private double above(int k) {
    return k < 0 ? 1 : (loss[k] - loss[k + 1]) / step;
  }

  @Override
  public boolean isDiscrete() {
    return discrete;
  }

  @Override
  public double valueNear(double x) {
    return discrete
        ? origin + step * Math.max(0, Math.min(loss.length - 2, Math.rint((x - origin) / step)))
        : x;
  }
}
