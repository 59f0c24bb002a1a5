package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.model.ServiceTarget;
import java.util.OptionalDouble;

/**
 * The service that a plan is expected to give an item. The next window's treatment gets it back.
 */
public interface Outlook {
  /** The level expected on a target; empty if the window has nothing to measure. */
  OptionalDouble level(ServiceTarget target);
}
