package dev.lotwise.simulation.internal;

import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Routing;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.Residual;
import dev.lotwise.simulation.internal.Layout.Route;
import org.jspecify.annotations.Nullable;

/** A released lot and its progress. Lines reuse their jobs, so that a period allocates none. */
final class Job {
  /** The planned period of a job from the opening state, whose setup time is known. */
  static final int BEFORE_HORIZON = 0;

  /** What a job does when its turn comes. */
  enum Task {
    RUN,
    SETUP_ONLY,
    /** Of its route, only the line matters. */
    SHUTDOWN
  }

  Task task = Task.RUN;
  Route route;

  // In its planned period.
  double start;
  double until;

  int plannedPeriod;
  int occurrence;
  double made;
  double quantityLeft;

  /** The law of its setup time, once it has started. */
  Uncertain setupLaw = Uncertain.ZERO;

  double setupLeft;
  double setupDone;

  /** Whether its setup has begun, or it has found that it needs none. */
  boolean started;

  boolean delivered;

  /** The scrap of the whole lot, if it has been drawn at once; else NaN. */
  double lotScrap;

  /** Whether scrap has shown that the rest of the lot will be scrap too. */
  boolean outOfControl;

  Job(Route route) {
    this.route = route;
  }

  void reset(Task newTask, Route newRoute, int period, int newOccurrence, double quantity) {
    task = newTask;
    route = newRoute;
    start = 0;
    until = Double.POSITIVE_INFINITY;
    plannedPeriod = period;
    occurrence = newOccurrence;
    made = 0;
    quantityLeft = quantity;
    setupLeft = 0;
    setupDone = 0;
    started = false;
    delivered = false;
    lotScrap = Double.NaN;
    outOfControl = false;
  }

  void keepTo(Lot.Timing timing) {
    start = timing.start();
    until = timing.until();
  }

  double quantity() {
    return made + quantityLeft;
  }

  /**
   * What an onlooker knows: how long the setup has taken, and not how long it will take. A lot that
   * is out of control will deliver nothing, and shows only as the time that it still takes.
   *
   * @param predecessor the item that the line will be set up for when this job's turn comes
   */
  State.Job observe(Line line, @Nullable String predecessor, int period) {
    Routing routing = route.routing();
    if (outOfControl) {
      double time = quantityLeft * routing.unitTime().at(period);
      return new State.Job(line.id(), routing.item(), 0, time, true);
    }
    double expected;
    if (plannedPeriod == BEFORE_HORIZON || (started && setupLeft == 0)) {
      expected = setupLeft;
    } else {
      Uncertain law = started ? setupLaw : line.changeover(predecessor, routing).time();
      expected = Residual.mean(law, plannedPeriod, setupDone);
    }
    boolean paid = started || !line.needsSetup(predecessor, routing.item());
    return new State.Job(line.id(), routing.item(), quantityLeft, expected, paid);
  }
}
