package dev.lotwise.model;

import java.util.stream.IntStream;

/**
 * A demand or a time, independent from period to period. Where the mean or the standard deviation
 * of a period is 0, its value is the mean.
 */
public record Uncertain(Distribution distribution, Series mean, Series sd) {
  public static final Uncertain ZERO = certain(0);

  public static Uncertain certain(double... values) {
    return new Uncertain(Distribution.CERTAIN, Series.of(values), Series.ZERO);
  }

  /** A quantity whose standard deviation is the given share of its mean. */
  public static Uncertain withCv(Distribution distribution, Series mean, double cv) {
    return new Uncertain(distribution, mean, mean.times(Series.constant(cv)));
  }

  public static Uncertain poisson(Series mean) {
    double[] sd =
        IntStream.rangeClosed(1, mean.length())
            .mapToDouble(period -> Math.sqrt(mean.at(period)))
            .toArray();
    return new Uncertain(Distribution.POISSON, mean, Series.of(sd));
  }

  public boolean isRandom(int period) {
    return distribution != Distribution.CERTAIN && mean.at(period) > 0 && sd.at(period) > 0;
  }

  /** Whether the value is random in any period. */
  public boolean isRandom() {
    return IntStream.rangeClosed(1, Math.max(mean.length(), sd.length())).anyMatch(this::isRandom);
  }

  /** The standard deviation in a period, or 0 where the value is certain. */
  public double spread(int period) {
    return isRandom(period) ? sd.at(period) : 0;
  }
}
