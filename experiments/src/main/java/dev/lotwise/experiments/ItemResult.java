package dev.lotwise.experiments;

import dev.lotwise.model.ServiceTarget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one item fared under one strategy.
 *
 * @param metrics without those that have nothing to measure, and without overtime, which is a
 *     line's
 * @param waiting the share of demand that waits 0, 1, 2… periods; empty under lost sales or without
 *     demand
 */
public record ItemResult(
    String id,
    Map<Metric, Estimate> metrics,
    List<Target> targets,
    List<Double> waiting,
    Fan stock) {
  /**
   * A service target and the level reached.
   *
   * @param achieved null where there was nothing to measure
   * @param promised the level that the first plan expects over its window; null if it has no view
   */
  public record Target(
      ServiceTarget target, @Nullable Estimate achieved, @Nullable Double promised) {
    /** A target on which nothing was promised. */
    public Target(ServiceTarget target, @Nullable Estimate achieved) {
      this(target, achieved, null);
    }

    /** Whether the level is below the target by more than sampling error explains. */
    public boolean missed() {
      return achieved != null
          && achieved.mean() + Objects.requireNonNullElse(achieved.halfWidth(), 0.0)
              < target.level() - 1e-9;
    }
  }
}
