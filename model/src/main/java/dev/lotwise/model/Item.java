package dev.lotwise.model;

import java.util.List;

/**
 * A product that is stocked and sold.
 *
 * @param holdingCost per unit of closing stock and period
 */
public record Item(String id, Series holdingCost, Shortage shortage, List<ServiceTarget> service) {
  public Item {
    service = List.copyOf(service);
  }

  /** With neither a shortage cost nor a service target, a plan must cover demand. */
  public boolean mustBeCovered() {
    return shortage.kind() == Shortage.Kind.UNPRICED && service.isEmpty();
  }
}
