package dev.lotwise.stochastic.internal.scrap;

import dev.lotwise.model.Yield;
import java.util.Arrays;

/** The distribution of the good output of some lots of whole units. */
final class GoodUnits {
  static final GoodUnits NONE = new GoodUnits(0, new double[] {1});

  /** The probability that may be cut from either end. */
  private static final double NEGLIGIBLE = 1e-13;

  /** The count that the first probability belongs to. */
  final long first;

  final double[] mass;

  private GoodUnits(long first, double[] mass) {
    this.first = first;
    this.mass = mass;
  }

  static boolean isInterrupted(Yield law) {
    return law.isRandom() && law.kind() == Yield.Kind.INTERRUPTED_GEOMETRIC;
  }

  /** The expected good output of a lot. Under interruption, unit k is good with chance p^k. */
  static double mean(Yield law, double started) {
    double p = law.chance();
    if (!isInterrupted(law)) {
      return p * started;
    }
    double whole = Math.floor(started);
    return -p * Math.expm1(whole * Math.log(p)) / (1 - p)
        + (started - whole) * Math.pow(p, whole + 1);
  }

  /** The lot with this expected good output, which under interruption is below p ÷ (1 − p). */
  static double toStart(Yield law, double good) {
    double p = law.chance();
    if (!isInterrupted(law)) {
      return good / p;
    }
    double whole = Math.floor(Math.log1p(-good * (1 - p) / p) / Math.log(p));
    return whole + (good - mean(law, whole)) / Math.pow(p, whole + 1);
  }

  /** The lot beyond which a unit has next to no chance of being good. */
  static double longestRun(Yield law) {
    return isInterrupted(law)
        ? Math.ceil(Math.log(NEGLIGIBLE) / Math.log(law.chance()))
        : Double.POSITIVE_INFINITY;
  }

  /** With one more lot. */
  GoodUnits plus(Yield law, long started) {
    if (started == 0 || !law.isRandom()) {
      return new GoodUnits(first + started, mass);
    }
    return isInterrupted(law)
        ? plusInterrupted(law.chance(), (int) Math.min((double) started, longestRun(law)))
        : plus(binomial(law.chance(), started));
  }

  /** P(k) = (1 − p)·p^k below n and p^n at n, so a running sum does the convolution. */
  private GoodUnits plusInterrupted(double p, int started) {
    double[] sum = new double[mass.length + started];
    double allGood = Math.pow(p, started);
    double running = 0;
    for (int k = 0; k < sum.length; k++) {
      double complete = k >= started ? allGood * mass[k - started] : 0;
      running = p * running + (k < mass.length ? mass[k] : 0) - complete;
      sum[k] = (1 - p) * running + complete;
    }
    return trimmed(first, sum);
  }

  private GoodUnits plus(GoodUnits other) {
    double[] sum = new double[mass.length + other.mass.length - 1];
    for (int j = 0; j < other.mass.length; j++) {
      double weight = other.mass[j];
      for (int k = 0; k < mass.length; k++) {
        sum[j + k] += weight * mass[k];
      }
    }
    return trimmed(first + other.first, sum);
  }

  /** By the ratios of neighbouring probabilities, outwards from the mean. */
  private static GoodUnits binomial(double p, long trials) {
    double n = (double) trials;
    long centre = Math.round(n * p);
    long reach = 15 + (long) (8 * Math.sqrt(n * p * (1 - p)));
    long low = Math.max(0, centre - reach);
    double[] mass = new double[(int) (Math.min(trials, centre + reach) - low + 1)];
    double odds = p / (1 - p);
    mass[(int) (centre - low)] = 1;
    double total = 1;
    for (int k = (int) (centre - low) + 1; k < mass.length; k++) {
      double count = (double) (low + k);
      mass[k] = mass[k - 1] * odds * (n - count + 1) / count;
      total += mass[k];
    }
    for (int k = (int) (centre - low); k > 0; k--) {
      double count = (double) (low + k);
      mass[k - 1] = mass[k] * count / (odds * (n - count + 1));
      total += mass[k - 1];
    }
    for (int k = 0; k < mass.length; k++) {
      mass[k] /= total;
    }
    return trimmed(low, mass);
  }

  private static GoodUnits trimmed(long first, double[] mass) {
    int from = 0;
    for (double cut = mass[0]; cut < NEGLIGIBLE; cut += mass[from]) {
      from++;
    }
    int to = mass.length - 1;
    for (double cut = mass[to]; cut < NEGLIGIBLE; cut += mass[to]) {
      to--;
    }
    boolean whole = from == 0 && to == mass.length - 1;
    return new GoodUnits(first + from, whole ? mass : Arrays.copyOfRange(mass, from, to + 1));
  }
}
