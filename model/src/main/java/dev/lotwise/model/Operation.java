package dev.lotwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What else limits a line, or costs money on it.
 *
 * @param jointSetupCost paid once in each period in which the line makes anything
 * @param standbyCost per unit of time in which the line is neither working, down nor shut down
 * @param shutdown null if the line cannot be shut down
 * @param downtime when a micro-periods line does no work
 */
public record Operation(
    Limits limits,
    Series jointSetupCost,
    @Nullable Container container,
    double standbyCost,
    @Nullable Shutdown shutdown,
    List<Downtime> downtime,
    @Nullable Breakdowns breakdowns) {
  public static final Operation PLAIN =
      new Operation(Limits.NONE, Series.ZERO, null, 0, null, List.of(), null);

  /**
   * The most in one period; each may be infinite.
   *
   * @param items different items made
   * @param changeovers setups begun
   * @param quantity units made, of all items together
   */
  public record Limits(Series items, Series changeovers, Series quantity) {
    public static final Limits NONE =
        new Limits(Series.UNLIMITED, Series.UNLIMITED, Series.UNLIMITED);
  }

  /** A period's output leaves in whole containers of a volume, each at a cost. */
  public record Container(double size, Series cost) {}

  /**
   * A micro-periods line that is shut down is set up for nothing.
   *
   * @param cost of each shutdown
   * @param costPerTime in place of the standby cost, while it is set up for nothing
   * @param minTime the shortest shutdown
   */
  public record Shutdown(double cost, double costPerTime, double minTime) {}

  /** A span of a period's regular time. */
  public record Downtime(int period, double from, double to) {}

  /**
   * Failures strike a run, which resumes after the repair.
   *
   * @param meanTimeBetween the mean of the exponential running time between two failures
   */
  public record Breakdowns(double meanTimeBetween, Uncertain repairTime) {}

  public Operation {
    downtime = List.copyOf(downtime);
  }

  public Operation withBreakdowns(@Nullable Breakdowns others) {
    return new Operation(
        limits, jointSetupCost, container, standbyCost, shutdown, downtime, others);
  }
}
