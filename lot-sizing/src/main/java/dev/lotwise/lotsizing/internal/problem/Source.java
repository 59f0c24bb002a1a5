package dev.lotwise.lotsizing.internal.problem;

import org.jspecify.annotations.Nullable;

/**
 * A possible lot of an item.
 *
 * @param line null for supply that is not made, such as demand that is written off as lost
 * @param bucket the line time that it uses, or {@link #UNLIMITED}
 * @param slot its item's place among those that the line makes
 * @param setupTime its mean
 */
public record Source(
    @Nullable String line,
    int release,
    int delivery,
    int bucket,
    int slot,
    double setupCost,
    double unitCost,
    double setupTime,
    double unitTime) {
  public static final int UNLIMITED = -1;

  public static Source writeOff(int period, double unitCost) {
    return new Source(null, period, period, UNLIMITED, 0, 0, unitCost, 0, 0);
  }

  public boolean usesBucket() {
    return bucket != UNLIMITED;
  }

  /** The same source for a model that keeps its setups apart. */
  public Source withoutSetup() {
    return new Source(line, release, delivery, bucket, slot, 0, unitCost, 0, unitTime);
  }
}
