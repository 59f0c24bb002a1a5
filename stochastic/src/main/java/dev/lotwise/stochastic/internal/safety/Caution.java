package dev.lotwise.stochastic.internal.safety;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The margins of a search, in standard deviations. They grow when its sequence misses a target.
 *
 * @param time the room that a period's load leaves, and how much later a run is taken to come
 * @param stock by item id, how much of the opening stock is not counted on
 */
record Caution(double time, Map<String, Double> stock) {
  static final Caution NONE = new Caution(0, Map.of());

  Caution raisedFor(Set<String> items) {
    Map<String, Double> raised = new HashMap<>(stock);
    items.forEach(item -> raised.merge(item, 0.25, Double::sum));
    return new Caution(time + 0.4, raised);
  }

  /** What still holds once the opening stock is gone. */
  Caution later() {
    return new Caution(time, Map.of());
  }
}
