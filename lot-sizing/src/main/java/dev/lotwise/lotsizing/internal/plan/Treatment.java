package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.model.Line;
import java.util.List;

/** How a method sees stock and setup times. Threads share it. */
public interface Treatment {
  /** The curves, floors and allowances of an item's supply. */
  Stock stock(ItemWindow item);

  SetupTimes setupTimes(Line line, int period, long seed);

  /** Whether a plan's cost is that at mean demand and times, rather than that of the curves. */
  default boolean costsAtMeans() {
    return false;
  }

  /** Whether lost demand is written off, rather than made up by a later lot. */
  default boolean writesOff(ItemWindow item) {
    return true;
  }

  /** What a user should know of how an item is treated, each with one {@code %s} for item ids. */
  default List<String> caveats(ItemWindow item) {
    return List.of();
  }
}
