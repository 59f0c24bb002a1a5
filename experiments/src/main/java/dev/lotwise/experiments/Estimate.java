package dev.lotwise.experiments;

import org.jspecify.annotations.Nullable;

/**
 * A simulated figure.
 *
 * @param halfWidth of its 95% confidence interval; null after a single replication
 */
public record Estimate(double mean, @Nullable Double halfWidth) {
  /** Whether the whole interval lies on one side of a value. */
  public boolean excludes(double value) {
    return halfWidth != null && Math.abs(mean - value) > halfWidth;
  }
}
