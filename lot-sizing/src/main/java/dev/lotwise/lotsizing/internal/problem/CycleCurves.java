package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.lotsizing.internal.curve.Curve;

/**
 * A curve for each period over an item's supply: its opening net stock plus all deliveries so far.
 */
@FunctionalInterface
public interface CycleCurves {
  /** The value of {@code start} before the first new lot is delivered. */
  int OPENING = -1;

  /**
   * The curve of a period.
   *
   * @param start the period in which the latest lot was delivered, or {@link #OPENING}
   */
  Curve in(int start, int period);
}
