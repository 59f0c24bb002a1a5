package dev.lotwise.lotsizing.internal.problem;

import org.jspecify.annotations.Nullable;

/** One possible future of the whole horizon, as a planner imagines it. */
public interface Realisation {
  double probability();

  double demand(String item, int period);

  /**
   * The time of a setup after an item, or after nothing; the item's own where no changeover is
   * given.
   */
  double setupTime(String line, @Nullable String from, String item, int period);

  double unitTime(String line, String item, int period);
}
