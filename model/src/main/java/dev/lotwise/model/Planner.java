package dev.lotwise.model;

/** A way of planning. Threads share a planner, and equal requests must get equal plans. */
@FunctionalInterface
public interface Planner {
  /**
   * Plans the request's window.
   *
   * @throws NoFeasiblePlanException if no plan is feasible and the request does not allow softening
   */
  Plan plan(PlanRequest request);
}
