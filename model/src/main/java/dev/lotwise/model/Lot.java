package dev.lotwise.model;

import org.jspecify.annotations.Nullable;

/** One setup and run of an item on a line. */
public record Lot(int period, String line, String item, Size size) {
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
}
