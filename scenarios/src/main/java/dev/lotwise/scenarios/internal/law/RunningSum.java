package dev.lotwise.scenarios.internal.law;

import org.jspecify.annotations.Nullable;

/**
 * The law of a growing sum of independent terms: in closed form while one exists, then by
 * convolution.
 */
final class RunningSum {
  /** A lattice has between this many and twice as many points to a standard deviation. */
  private static final int POINTS_PER_SD = 48;

  /** Sums of whole numbers are exact up to this standard deviation, and smooth beyond it. */
  private static final double MAX_DISCRETE_SD = 400;

  private double constant;
  private double mean;
  private double variance;
  private boolean whole = true;
  private @Nullable Law closedForm;
  private @Nullable Masses masses;

  void add(Law term) {
    if (term.variance() == 0) {
      constant += term.mean();
      return;
    }
    mean += term.mean();
    variance += term.variance();
    double sd = Math.sqrt(variance);
    whole &= term.isDiscrete() && sd <= MAX_DISCRETE_SD;
    Masses sum = masses;
    if (sum == null) {
      Law before = closedForm;
      closedForm = before == null ? term : merge(before, term);
      if (before == null || closedForm != null) {
        return;
      }
      sum = Masses.of(before, whole ? 1 : sd / (2 * POINTS_PER_SD));
    }
    while (!whole && sum.step * 2 * POINTS_PER_SD < sd / 1.001) {
      sum = sum.coarser();
    }
    masses = sum.plus(Masses.of(term, sum.step));
  }

  Law law() {
    Law random = closedForm instanceof GammaLaw gamma ? new Tabulated(gamma) : closedForm;
    if (masses != null) {
      random =
          whole
              ? Lattice.discrete(masses, mean, variance)
              : Lattice.continuous(masses, mean, variance);
    }
    if (random == null) {
      return new Atoms(constant);
    }
    return constant == 0 ? random : new Shifted(random, constant);
  }

  private @Nullable Law merge(Law sum, Law term) {
    if (sum instanceof Normal && term instanceof Normal) {
      return new Normal(mean, Math.sqrt(variance));
    }
    if (sum instanceof GammaLaw a
        && term instanceof GammaLaw b
        && Math.abs(a.scale() / b.scale() - 1) < 1e-12) {
      return new GammaLaw(a.shape() + b.shape(), a.scale());
    }
    return null;
  }
}
