package dev.lotwise.lotsizing.internal.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every item's lots, with their exact objective value. */
public record Solution(List<Supply> supplies, double objective, boolean feasible) {
  /** The feasible one of lower objective, the first on a tie; null if neither is feasible. */
  public static @Nullable Solution better(@Nullable Solution first, @Nullable Solution second) {
    if (second == null || !second.feasible) {
      return first != null && first.feasible ? first : null;
    }
    return first != null && first.feasible && first.objective <= second.objective ? first : second;
  }
}
