package dev.lotwise.experiments;

import java.util.Comparator;

/**
 * One demand or time of a scenario.
 *
 * @param line empty for a demand
 * @param lot for a setup, its lot's place among those of the item, line and period, from 1;
 *     otherwise 0
 */
public record Quantity(Kind kind, String line, String item, int period, int lot) {
  static final Comparator<Quantity> ORDER =
      Comparator.comparing(Quantity::kind)
          .thenComparing(Quantity::line)
          .thenComparing(Quantity::item)
          .thenComparingInt(Quantity::period)
          .thenComparingInt(Quantity::lot);

  /** What is measured. */
  public enum Kind {
    DEMAND("demand"),
    SETUP_TIME("setupTime"),
    UNIT_TIME("unitTime");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** The name in files. */
    public String key() {
      return key;
    }
  }

  public static Quantity demand(String item, int period) {
    return new Quantity(Kind.DEMAND, "", item, period, 0);
  }

  public static Quantity setupTime(String line, String item, int period, int lot) {
    return new Quantity(Kind.SETUP_TIME, line, item, period, lot);
  }

  public static Quantity unitTime(String line, String item, int period) {
    return new Quantity(Kind.UNIT_TIME, line, item, period, 0);
  }
}
