package dev.lotwise.robust;

/** How far one demand or time may stray. Demand stays at or above zero, and times only rise. */
public sealed interface Range {
  /** So many standard deviations above and below the mean. */
  record Deviations(double up, double down) implements Range {
    public Deviations {
      if (!(up >= 0 && down >= 0 && Double.isFinite(up + down))) {
        throw new IllegalArgumentException(
            "Deviations are finite and 0 or more, not %s and %s".formatted(up, down));
      }
    }
  }

  /** From the distribution's quantile at 1 − level to that at the level, the mean included. */
  record Quantiles(double level) implements Range {
    public Quantiles {
      if (!(level > 0.5 && level < 1)) {
        throw new IllegalArgumentException(
            "A range's quantile lies between 0.5 and 1, not at " + level);
      }
    }
  }
}
