package dev.lotwise.lotsizing.internal.mip;

import java.util.List;

/**
 * The constraints of one item or one bucket. It may stand for its curves by tangents, and so
 * under-estimate them.
 */
public interface Region {
  /** Adds, to the copy of the model that is about to be solved, what tightening rewrites. */
  default void completeIn(Mip mip) {}

  /**
   * Adds tangents where the model's values under-estimate a curve by more than a tolerance.
   *
   * @return whether it added any
   */
  boolean tighten(double[] values, double tolerance);

  /** Tightens every region, and says whether any has changed. */
  static boolean tightenAll(List<Region> regions, double[] values, double tolerance) {
    boolean added = false;
    for (Region region : regions) {
      added |= region.tighten(values, tolerance);
    }
    return added;
  }
}
