package dev.lotwise.scenarios.internal.law;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum of gammas with unequal scales, exactly: a mixture of gammas with the smallest scale and
 * shapes ρ, ρ + 1, … (Moschopoulos 1985).
 */
final class GammaSum implements Law {
  /** Keeps the series short and its terms within the range of a double. */
  private static final double MAX_MEAN_IN_SCALES = 500;

  private static final int MAX_TERMS = 3000;

  private final GammaLaw first;
  private final double[] weights;
  private final double mean;
  private final double variance;

  private GammaSum(GammaLaw first, double[] weights, List<GammaLaw> terms) {
    this.first = first;
    this.weights = weights;
    mean = terms.stream().mapToDouble(GammaLaw::mean).sum();
    variance = terms.stream().mapToDouble(GammaLaw::variance).sum();
  }

  /** The law of the sum, or null where the scales are too far apart for the series. */
  static @Nullable Law of(List<GammaLaw> terms) {
    double scale = Double.POSITIVE_INFINITY;
    double shape = 0;
    double mean = 0;
    for (GammaLaw term : terms) {
      scale = Math.min(scale, term.scale());
      shape += term.shape();
      mean += term.mean();
    }
    if (mean / scale - shape <= 1e-12 * shape) {
      return new GammaLaw(shape, scale);
    }
    double[] weights = mean / scale > MAX_MEAN_IN_SCALES ? null : weights(terms, scale);
    return weights == null ? null : new GammaSum(new GammaLaw(shape, scale), weights, terms);
  }

  /**
   * The weights are the law of a sum of negative binomials, by a recursion with one state per term.
   */
  private static double @Nullable [] weights(List<GammaLaw> terms, double scale) {
    double[] ratio = new double[terms.size()];
    double[] shape = new double[terms.size()];
    double logFirst = 0;
    for (int i = 0; i < ratio.length; i++) {
      ratio[i] = 1 - scale / terms.get(i).scale();
      shape[i] = terms.get(i).shape();
      logFirst += shape[i] * Math.log1p(-ratio[i]);
    }
    double[] state = new double[ratio.length];
    double[] weights = new double[MAX_TERMS];
    weights[0] = Math.exp(logFirst);
    double total = weights[0];
    for (int k = 1; k < MAX_TERMS; k++) {
      double sum = 0;
      for (int i = 0; i < ratio.length; i++) {
        state[i] = ratio[i] * (state[i] + weights[k - 1]);
        sum += shape[i] * state[i];
      }
      weights[k] = sum / k;
      total += weights[k];
      if (total > 1 - 1e-11) {
        return Arrays.copyOf(weights, k + 1);
      }
    }
    return null;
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
    return x <= 0 ? mean - x : Math.max(0, mix(x, first.scale(), -x));
  }

  @Override
  public double tail(double x) {
    return x <= 0 ? 1 : mix(x, 0, 1);
  }

  /** Σ weight(k) · (a · shape(k) · Q(shape(k) + 1) + b · Q(shape(k))). */
  private double mix(double x, double a, double b) {
    double y = x / first.scale();
    double shape = first.shape();
    double tail = first.tail(x);
    double step = GammaLaw.step(shape, y);
    double sum = 0;
    for (double weight : weights) {
      sum += weight * (a * shape * (tail + step) + b * tail);
      tail += step;
      shape++;
      // Far out in the tail the first steps underflow, and the recursion has to start again.
      step = step < 1e-280 && shape < y ? GammaLaw.step(shape, y) : step * (y / shape);
    }
    return sum;
  }
}
