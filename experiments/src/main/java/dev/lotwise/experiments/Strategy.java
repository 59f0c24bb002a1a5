package dev.lotwise.experiments;

import dev.lotwise.robust.UncertaintySet;
import dev.lotwise.rollinghorizon.Replan;
import org.jspecify.annotations.Nullable;

/**
 * A named way of running the plant.
 *
 * @param replan null to plan once and follow that plan
 * @param worstCase the set within which to seek its first plan's worst case; null for none
 */
public record Strategy(
    String name, Method method, @Nullable Replan replan, @Nullable UncertaintySet worstCase) {
  public Strategy(String name, Method method, @Nullable Replan replan) {
    this(name, method, replan, null);
  }
}
