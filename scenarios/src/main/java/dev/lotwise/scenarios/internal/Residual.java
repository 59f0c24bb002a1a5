package dev.lotwise.scenarios.internal;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Uncertain;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import umontreal.ssj.probdist.NormalDist;

/** How much longer an activity of uncertain length is expected to take. */
public final class Residual {
  /** Below this cv every family is as good as normal, and the gamma series converge slowly. */
  private static final double NARROW = 1e-4;

  private Residual() {}

  /** E[X − elapsed | X > elapsed], or E[X] before the activity has begun. */
  public static double mean(Uncertain time, int period, double elapsed) {
    double mean = time.mean().at(period);
    double sd = time.spread(period);
    if (sd == 0) {
      return Math.max(0, mean - elapsed);
    }
    if (elapsed == 0) {
      return time.distribution() == Distribution.NORMAL ? Clipping.mean(mean, sd) : mean;
    }
    Distribution family = sd < NARROW * mean ? Distribution.NORMAL : time.distribution();
    double rest = meanAbove(family, mean, sd, elapsed) - elapsed;
    // So far out that the tail's probability underflows, the spread is the only scale left.
    return Double.isFinite(rest) ? Math.max(0, rest) : sd;
  }

  /** E[X | X > x]. Except for the normal: the mean × the size-biased tail ÷ the tail. */
  private static double meanAbove(Distribution family, double mean, double sd, double x) {
    double count = Math.floor(x);
    return switch (family) {
      case CERTAIN -> mean;
      case NORMAL -> {
        double z = (x - mean) / sd;
        yield mean + sd * NormalDist.density01(z) / NormalDist.barF01(z);
      }
      case GAMMA -> {
        double shape = (mean / sd) * (mean / sd);
        double scaled = x / mean * shape;
        yield mean
            * Gamma.regularizedGammaQ(shape + 1, scaled)
            / Gamma.regularizedGammaQ(shape, scaled);
      }
      case LOGNORMAL -> {
        double logSd = Math.sqrt(Math.log1p((sd / mean) * (sd / mean)));
        double z = Math.log(x / mean) / logSd + logSd / 2;
        yield mean * NormalDist.barF01(z - logSd) / NormalDist.barF01(z);
      }
      case POISSON -> {
        double biasedTail = count == 0 ? 1 : Gamma.regularizedGammaP(count, mean);
        yield mean * biasedTail / Gamma.regularizedGammaP(count + 1, mean);
      }
      case NEGATIVE_BINOMIAL -> {
        double failure = 1 - mean / (sd * sd);
        double size = mean * mean / (sd * sd - mean);
        double biasedTail = count == 0 ? 1 : Beta.regularizedBeta(failure, count, size + 1);
        yield mean * biasedTail / Beta.regularizedBeta(failure, count + 1, size);
      }
    };
  }
}
