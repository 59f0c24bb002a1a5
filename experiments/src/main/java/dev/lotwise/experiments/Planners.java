package dev.lotwise.experiments;

import dev.lotwise.model.Planner;

/** The planner behind each method. */
final class Planners {
  private Planners() {}

  static Planner of(Method method) {
    if (method instanceof Method.Custom custom) {
      return custom.planner();
    }
    throw new IllegalArgumentException("There is no planner for the method " + method.key());
  }
}
