package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.model.Plan;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a plan leaves to the next: the search's warm start, and each item's outlook by id. */
record Handover(Plan.@Nullable WarmStart search, Map<String, Outlook> outlooks)
    implements Plan.WarmStart {
  private static final Handover NONE = new Handover(null, Map.of());

  static Handover from(@Nullable Plan previous) {
    return previous != null && previous.warmStart() instanceof Handover handover ? handover : NONE;
  }
}
