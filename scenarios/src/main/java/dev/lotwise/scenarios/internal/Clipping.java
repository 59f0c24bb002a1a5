package dev.lotwise.scenarios.internal;

import umontreal.ssj.probdist.NormalDist;

/** The moments of max(0, X) for a normal X. */
public final class Clipping {
  /** So many standard deviations above zero, clipping changes no digit. */
  private static final double FAR = 9;

  private Clipping() {}

  /** μ Φ(z) + σ φ(z), with z = μ / σ. */
  public static double mean(double mu, double sd) {
    if (sd == 0 || mu > FAR * sd) {
      return Math.max(0, mu);
    }
    return sd * standardMean(mu / sd);
  }

  /** From the second moment σ² ((z² + 1) Φ(z) + z φ(z)). */
  public static double sd(double mu, double sd) {
    if (sd == 0 || mu > FAR * sd) {
      return sd;
    }
    double z = mu / sd;
    double mean = standardMean(z);
    return sd * Math.sqrt(Math.max(0, NormalDist.cdf01(z) + z * mean - mean * mean));
  }

  private static double standardMean(double z) {
    return z * NormalDist.cdf01(z) + NormalDist.density01(z);
  }
}
