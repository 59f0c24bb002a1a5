package dev.lotwise.rollinghorizon.internal;

import dev.lotwise.model.Plan;

/** How many plans were followed, and how many of them were softened or cut short by the clock. */
public record PlanCount(long plans, long softened, long timedOut) {
  public static final PlanCount NONE = new PlanCount(0, 0, 0);

  static PlanCount of(Plan plan) {
    return new PlanCount(
        1, plan.is(Plan.Flag.SOFTENED) ? 1 : 0, plan.is(Plan.Flag.TIMED_OUT) ? 1 : 0);
  }

  public PlanCount plus(PlanCount other) {
    return new PlanCount(plans + other.plans, softened + other.softened, timedOut + other.timedOut);
  }
}
