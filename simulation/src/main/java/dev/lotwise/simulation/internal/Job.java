package dev.lotwise.simulation.internal;

import dev.lotwise.model.State;
import dev.lotwise.scenarios.internal.Residual;
import dev.lotwise.simulation.internal.Layout.Route;

/** A released lot and its progress. Lines reuse their jobs, so that a period allocates none. */
final class Job {
  /** The planned period of a job from the opening state, whose setup time is known. */
  static final int BEFORE_HORIZON = 0;

  Route route;
  int plannedPeriod;
  int occurrence;
  double made;
  double quantityLeft;
  double setupLeft;
  double setupDone;
  boolean started;
  boolean delivered;

  /** Whether scrap has shown that the rest of the lot will be scrap too. */
  boolean outOfControl;

  Job(Route route) {
    this.route = route;
  }

  void reset(Route newRoute, int period, int newOccurrence, double quantity, double setupTime) {
    route = newRoute;
    plannedPeriod = period;
    occurrence = newOccurrence;
    made = 0;
    quantityLeft = quantity;
    setupLeft = setupTime;
    setupDone = 0;
    started = false;
    delivered = false;
    outOfControl = false;
  }

  /**
   * What an onlooker knows: how long the setup has taken, and not how long it will take. A lot that
   * is out of control will deliver nothing, and shows only as the time that it still takes.
   */
  State.Job observe(String line, int period) {
    if (outOfControl) {
      double time = quantityLeft * route.routing().unitTime().at(period);
      return new State.Job(line, route.routing().item(), 0, time, true);
    }
    double expected;
    if (plannedPeriod == BEFORE_HORIZON || (started && setupLeft == 0)) {
      expected = setupLeft;
    } else {
      expected = Residual.mean(route.routing().setupTime(), plannedPeriod, setupDone);
    }
    return new State.Job(line, route.routing().item(), quantityLeft, expected, started);
  }
}
