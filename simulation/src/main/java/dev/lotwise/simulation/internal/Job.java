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
  double quantityLeft;
  double setupLeft;
  double setupDone;
  boolean started;
  boolean delivered;

  Job(Route route) {
    this.route = route;
  }

  void reset(Route newRoute, int period, double quantity, double setupTime) {
    route = newRoute;
    plannedPeriod = period;
    quantityLeft = quantity;
    setupLeft = setupTime;
    setupDone = 0;
    started = false;
    delivered = false;
  }

  /** What an onlooker knows: how long the setup has taken, and not how long it will take. */
  State.Job observe(String line) {
    double expected;
    if (plannedPeriod == BEFORE_HORIZON || (started && setupLeft == 0)) {
      expected = setupLeft;
    } else {
      expected = Residual.mean(route.routing().setupTime(), plannedPeriod, setupDone);
    }
    return new State.Job(line, route.routing().item(), quantityLeft, expected, started);
  }
}
