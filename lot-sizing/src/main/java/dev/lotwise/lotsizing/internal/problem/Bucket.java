package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.model.Line;
import java.util.BitSet;

/** The time that one line has left in one period. */
public record Bucket(
    String line,
    int period,
    double capacity,
    double maxOvertime,
    double overtimeCost,
    SetupTimes setups) {
  /** What is left once other work has taken the first so much time. */
  public static Bucket left(Line line, int period, double used, SetupTimes setups) {
    double regular = line.capacity().at(period) - used;
    double overtime = Math.max(0, line.overtime().max().at(period) + Math.min(0, regular));
    return new Bucket(
        line.id(),
        period,
        Math.max(0, regular),
        overtime,
        line.overtime().cost().at(period),
        setups);
  }

  public double limit() {
    return capacity + maxOvertime;
  }

  /** Whether its cost and limit depend on the mean load alone. */
  public boolean isCertain() {
    return setups.isCertain();
  }

  /** The work that a plan puts into a bucket. */
  public record Load(Bucket bucket, BitSet slots, SetupTimes.Total setups, double runTime) {
    /** Time beyond the limit, rounding aside. */
    public double excess() {
      double excess = runTime + setups.reserved() - bucket.limit();
      return excess > 1e-9 * Math.max(1, bucket.limit()) ? excess : 0;
    }

    /** Expected time beyond regular capacity, whether it is worked as overtime or spills. */
    public double overrun() {
      return setups.overrun().at(bucket.capacity() - runTime);
    }

    /** Expected time beyond the limit, which spills into the next period. */
    public double spill() {
      return Double.isInfinite(bucket.limit()) ? 0 : setups.overrun().at(bucket.limit() - runTime);
    }
  }
}
