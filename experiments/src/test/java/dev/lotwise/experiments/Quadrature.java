package dev.lotwise.experiments;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Uncertain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** Expectations of sums by convolving rounded distribution functions on a fine grid. */
final class Quadrature {
  private static final int CELLS = 1024;
  private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

  private final Map<Sum, double[]> masses = new HashMap<>();
  private final Map<Sum, double[]> leftovers = new HashMap<>();

  private record Sum(List<Term> terms, double step) {}

  /** One period's demand or one setup's time, as a study states it. */
  record Term(Distribution family, double location, double spread) {
    static Term of(Uncertain value, int period) {
      return value.isRandom(period)
          ? new Term(value.distribution(), value.mean().at(period), value.sd().at(period))
          : new Term(Distribution.CERTAIN, value.mean().at(period), 0);
    }

    private boolean isClipped() {
      return family == Distribution.NORMAL && spread > location / 3;
    }

    double mean() {
      double z = location / spread;
      return isClipped()
          ? location * STANDARD.cumulativeProbability(z) + spread * STANDARD.density(z)
          : location;
    }

    double sd() {
      if (!isClipped()) {
        return spread;
      }
      double square =
          location * mean() + spread * spread * STANDARD.cumulativeProbability(location / spread);
      return Math.sqrt(square - mean() * mean());
    }

    double cdf(double x) {
      double variance = spread * spread;
      double logVariance = Math.log(1 + variance / (location * location));
      return switch (family) {
        case CERTAIN -> x >= location ? 1 : 0;
        case NORMAL -> STANDARD.cumulativeProbability((x - location) / spread);
        case GAMMA ->
            Gamma.regularizedGammaP(location * location / variance, x * location / variance);
        case LOGNORMAL ->
            STANDARD.cumulativeProbability(
                (Math.log(x / location) + logVariance / 2) / Math.sqrt(logVariance));
        case POISSON -> Gamma.regularizedGammaQ(Math.floor(x) + 1, location);
        case NEGATIVE_BINOMIAL ->
            Beta.regularizedBeta(
                location / variance,
                location * location / (variance - location),
                Math.floor(x) + 1);
      };
    }
  }

  static double mean(List<Term> terms) {
    return terms.stream().mapToDouble(Term::mean).sum();
  }

  /** E(sum − x)⁺. */
  double excess(List<Term> terms, double x) {
    return Math.max(0, mean(terms) - x + leftover(terms, x));
  }

  /** E(x − sum)⁺, which needs no upper tail. Whole numbers lie on the grid up to x = 1024. */
  double leftover(List<Term> terms, double x) {
    if (x <= 0 || terms.stream().allMatch(term -> term.spread == 0)) {
      return Math.max(0, x - mean(terms));
    }
    double step = 2.0 * Integer.highestOneBit((int) x + 4) / CELLS;
    double[] table = leftovers.computeIfAbsent(new Sum(terms, step), this::integrate);
    int cell = (int) (x / step);
    return table[cell] + (x / step - cell) * (table[cell + 1] - table[cell]);
  }

  private double[] integrate(Sum sum) {
    double[] mass = masses(sum);
    double[] table = new double[CELLS + 1];
    double below = 0;
    for (int k = 0; k < CELLS; k++) {
      below += mass[k];
      table[k + 1] = table[k] + below * sum.step;
    }
    return table;
  }

  private double[] masses(Sum sum) {
    double[] mass = masses.get(sum);
    if (mass != null) {
      return mass;
    }
    int last = sum.terms.size() - 1;
    double[] before =
        last == 0 ? new double[] {1} : masses(new Sum(sum.terms.subList(0, last), sum.step));
    mass = new double[CELLS];
    double below = 0;
    for (int k = 0; k < CELLS && below < 1 - 1e-13; k++) {
      double chance = sum.terms.get(last).cdf((k + 0.5) * sum.step) - below;
      below += chance;
      for (int j = 0; chance != 0 && j < Math.min(before.length, CELLS - k); j++) {
        mass[k + j] += chance * before[j];
      }
    }
    masses.put(sum, mass);
    return mass;
  }
}
