package dev.lotwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of an item on a line, after a setup if the line needs one. */
public record Lot(int period, String line, String item, Size size, Timing timing) {
  /**
   * When a lot is worked on, in working time since the start of its own period.
   *
   * @param microPeriod its place on the grid, from 1; 0 for none. It is a label, and moves nothing.
   * @param start its setup, or its run if it needs none, begins no earlier
   * @param until when a setup-only lot pauses until the next period; may be infinite
   */
  public record Timing(int microPeriod, double start, double until) {
    public static final Timing ANY = new Timing(0, 0, Double.POSITIVE_INFINITY);
  }

  /** A changeover now, to run later. */
  public record SetupOnly() implements Size {
    @Override
    public double quantityAt(double position) {
      return 0;
    }
  }

  /** A lot that starts as soon as it can. */
  public Lot(int period, String line, String item, Size size) {
    this(period, line, item, size, Timing.ANY);
  }

  public Lot withTiming(Timing other) {
    return new Lot(period, line, item, size, other);
  }

  public boolean isSetupOnly() {
    return size instanceof SetupOnly;
  }

  /** How much a lot makes. */
  public sealed interface Size {
    /**
     * The quantity to release.
     *
     * @param position stock less backlog, plus everything released and not yet received
     */
    double quantityAt(double position);
  }

  /** A quantity that is settled when the plan is made. */
  public record Fixed(double quantity) implements Size {
    @Override
    public double quantityAt(double position) {
      return quantity;
    }
  }

  /**
   * A quantity that follows the item's earlier demands, and is never below 0. On a line that keeps
   * its setup, it changes over even if it comes to 0.
   *
   * @param quantity what it makes after mean demands
   * @param reaction the shares that it adds of demand less its mean, for the period before, the one
   *     before that, and so on
   */
  public record Adjustable(double quantity, List<Double> reaction) implements Size {
    public Adjustable {
      reaction = List.copyOf(reaction);
    }

    /** The share for the demand of so many periods before, from 1. */
    public double reactionAfter(int periods) {
      return periods <= reaction.size() ? reaction.get(periods - 1) : 0;
    }

    /** The quantity after mean demands, since a position does not tell the demands. */
    @Override
    public double quantityAt(double position) {
      return quantity;
    }
  }

  /** Raises the position to a level, if it is below it and at or below {@code reorderAt}. */
  public record OrderUpTo(double level, @Nullable Double reorderAt) implements Size {
    @Override
    public double quantityAt(double position) {
      return position < level && (reorderAt == null || position <= reorderAt)
          ? level - position
          : 0;
    }
  }

  public static Lot fixed(int period, String line, String item, double quantity) {
    return new Lot(period, line, item, new Fixed(quantity));
  }

  public static Lot orderUpTo(int period, String line, String item, double level) {
    return new Lot(period, line, item, new OrderUpTo(level, null));
  }

  public static Lot setupOnly(int period, String line, String item) {
    return new Lot(period, line, item, new SetupOnly());
  }
}
