package dev.lotwise.robust.internal;

import dev.lotwise.model.Item;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Uncertain;

/**
 * What is enough in every period for an item to meet its service targets.
 *
 * @param alpha the least chance of no shortage; 0 for any
 * @param shortage the most expected closing backlog; may be infinite
 */
public record Cover(double alpha, double shortage) {
  /** A period's unserved demand is at most its backlog, so the bound for gamma serves the rest. */
  static Cover of(Item item, Uncertain demand, int first, int last) {
    double alpha = 0;
    double shortage = Double.POSITIVE_INFINITY;
    double rate = demand.mean().sum(first, last) / (last - first + 1);
    for (ServiceTarget target : item.service()) {
      if (target.measure() == ServiceTarget.Measure.ALPHA) {
        alpha = Math.max(alpha, target.level());
      } else if (rate > 0) {
        shortage = Math.min(shortage, (1 - target.level()) * rate);
      }
    }
    return new Cover(alpha, shortage);
  }
}
