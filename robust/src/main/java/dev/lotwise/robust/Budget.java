package dev.lotwise.robust;

import dev.lotwise.model.Series;

/** How many uncertain values may be at their extreme together. Fractions count. */
public sealed interface Budget {
  /** All of them, which makes the set a box. */
  Budget ALL = new Listed(Series.UNLIMITED);

  static Budget of(double count) {
    return new Listed(Series.constant(count));
  }

  /** One budget, or one for each period. For demand, periods count from the start of a plan. */
  record Listed(Series counts) implements Budget {}

  /** A multiple of √t, for the demand of a plan's first t periods. */
  record SquareRoot(double factor) implements Budget {
    public SquareRoot {
      if (!(factor >= 0)) {
        throw new IllegalArgumentException("A budget's factor is 0 or more, not " + factor);
      }
    }
  }

  /** The least for which Bertsimas and Sim (2004) bound the chance of a breach by a probability. */
  record Violation(double probability) implements Budget {
    public Violation {
      if (!(probability > 0 && probability < 1)) {
        throw new IllegalArgumentException(
            "A violation probability lies between 0 and 1, not at " + probability);
      }
    }
  }

  /** For demand, the least whose cover meets the item's service targets. */
  record Service() implements Budget {}
}
