package dev.lotwise.lotsizing;

import org.jspecify.annotations.Nullable;

/**
 * How a plan at mean times leaves room for long setups: the first three heuristics of Taş,
 * Gendreau, Jabali and Jans (2015).
 *
 * @param capacity the share of regular time that the plan counts on
 * @param setupTimes the multiple of its mean that the plan allows for a setup
 * @param setupQuantile allows each setup this quantile of its distribution instead; null for none
 * @param overtime whether the plan may count on overtime
 * @param balance whether to level each line's load over the periods
 */
public record Buffer(
    double capacity,
    double setupTimes,
    @Nullable Double setupQuantile,
    boolean overtime,
    boolean balance) {
  public static final Buffer NONE = new Buffer(1, 1, null, true, false);

  public Buffer {
    if (!(capacity > 0 && capacity <= 1)) {
      throw new IllegalArgumentException(
          "capacity must be above 0 and at most 1, not " + capacity + ". Write 95% as 0.95.");
    }
    if (!(setupTimes >= 1 && Double.isFinite(setupTimes))) {
      throw new IllegalArgumentException(
          "setupTimes must be 1 or more, not " + setupTimes + ". Write 20% longer as 1.2.");
    }
    if (setupQuantile != null && !(setupQuantile > 0 && setupQuantile < 1)) {
      throw new IllegalArgumentException(
          "setupQuantile must be above 0 and below 1, not "
              + setupQuantile
              + ". Write 80% as 0.8.");
    }
    if (setupQuantile != null && setupTimes != 1) {
      throw new IllegalArgumentException(
          "setupTimes and setupQuantile both set the length of a setup. Keep one.");
    }
  }
}
