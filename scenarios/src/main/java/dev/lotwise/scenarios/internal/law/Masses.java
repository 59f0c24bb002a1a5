package dev.lotwise.scenarios.internal.law;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Probabilities on the multiples of a step, for numerical convolution. */
final class Masses {
  /** The probability that may be cut from either end. */
  static final double NEGLIGIBLE = 1e-12;

  private static final long MAX_DIRECT_PRODUCTS = 8_000_000;
  private static final int MAX_POINTS = 1 << 17;

  final double step;

  /** The first probability lies at this multiple of the step. */
  final long first;

  final double[] mass;

  Masses(double step, long first, double[] mass) {
    int from = 0;
    for (double cut = mass[0]; cut < NEGLIGIBLE; cut += mass[from]) {
      from++;
    }
    int to = mass.length - 1;
    for (double cut = mass[to]; cut < NEGLIGIBLE; cut += mass[to]) {
      to--;
    }
    this.step = step;
    this.first = first + from;
    this.mass = Arrays.copyOfRange(mass, from, to + 1);
  }

  /** All but the far tails of a law. */
  static Masses of(Law law, double step) {
    long first = (long) Math.floor(law.quantile(NEGLIGIBLE) / step);
    long last = Math.min(first + MAX_POINTS, (long) Math.ceil(law.quantile(1 - 1e-10) / step));
    return new Masses(step, first, law.masses(first, last, step));
  }

  /** The same mean on a lattice of twice the step. */
  Masses coarser() {
    long start = Math.floorDiv(first, 2);
    double[] merged = new double[mass.length / 2 + 2];
    for (int k = 0; k < mass.length; k++) {
      int place = (int) (first + k - 2 * start);
      merged[place / 2] += mass[k] / 2;
      merged[(place + 1) / 2] += mass[k] / 2;
    }
    return new Masses(2 * step, start, merged);
  }

  /** The masses of the sum of two independent values with the same step. */
  Masses plus(Masses other) {
    double[] sum = new double[mass.length + other.mass.length - 1];
    if ((long) mass.length * other.mass.length <= MAX_DIRECT_PRODUCTS) {
      for (int j = 0; j < other.mass.length; j++) {
        double weight = other.mass[j];
        for (int k = 0; k < mass.length; k++) {
          sum[j + k] += weight * mass[k];
        }
      }
    } else {
      int size = Integer.highestOneBit(sum.length) * 2;
      FastFourierTransformer fourier = new FastFourierTransformer(DftNormalization.STANDARD);
      Complex[] product = fourier.transform(Arrays.copyOf(mass, size), TransformType.FORWARD);
      Complex[] factor = fourier.transform(Arrays.copyOf(other.mass, size), TransformType.FORWARD);
      Arrays.setAll(product, k -> product[k].multiply(factor[k]));
      Complex[] result = fourier.transform(product, TransformType.INVERSE);
      Arrays.setAll(sum, k -> Math.max(0, result[k].getReal()));
    }
    return new Masses(step, first + other.first, sum);
  }
}
