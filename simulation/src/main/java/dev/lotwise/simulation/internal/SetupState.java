package dev.lotwise.simulation.internal;

import dev.lotwise.model.Line;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Setups;
import dev.lotwise.model.State;
import dev.lotwise.simulation.TraceEvent.Kind;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a line is set up for, and the changeovers and shutdowns that alter it. */
final class SetupState {
  private final Floor floor;
  private final Line line;
  private final int row;
  private final boolean keepsState;
  private final Timesheet sheet;

  /** Null for nothing, which is all that a per-period line remembers. */
  private @Nullable String item;

  private double made;
  private double readyAt;
  private int period;
  private boolean used;

  SetupState(Floor floor, int line, Timesheet sheet) {
    this.floor = floor;
    this.line = floor.layout().line(line);
    this.sheet = sheet;
    row = floor.layout().lineRow(line);
    keepsState = this.line.setups().keepsState();
  }

  void reset() {
    State.Setup opening = keepsState ? floor.layout().opening().setups().get(line.id()) : null;
    item = opening == null ? null : opening.item();
    made = opening == null ? 0 : opening.made();
    readyAt = 0;
  }

  void open(int next) {
    period = next;
    used = false;
    sheet.setShutDown(item == null);
  }

  @Nullable String item() {
    return item;
  }

  /** The units started since the last changeover. */
  double made() {
    return made;
  }

  void count(double units) {
    made += units;
  }

  /** When the shortest shutdown is over. */
  double readyAt() {
    return readyAt;
  }

  boolean isNeededFor(Job job) {
    return item == null || line.needsSetup(item, job.route.routing().item());
  }

  /** How long the setup of a job that has not started would take now. */
  double timeFor(Job job) {
    if (job.plannedPeriod == Job.BEFORE_HORIZON) {
      return job.setupLeft;
    }
    if (item == null) {
      return floor.draws().setupTime(job);
    }
    return isNeededFor(job) ? floor.draws().setupTime(job, changeover(job.route).time()) : 0;
  }

  private Setups.Changeover changeover(Route route) {
    return item == null ? route.setup() : line.changeover(item, route.routing());
  }

  /** Pays for a job's setup. */
  void begin(Job job) {
    Setups.Changeover changeover = changeover(job.route);
    job.setupLaw = changeover.time();
    double cost = changeover.cost().at(period);
    floor.totals().add(job.route.item(), Total.SETUP_COST, cost);
    floor.totals().add(row, Total.SETUP_COST, cost);
    floor.totals().add(job.route.item(), Total.SETUPS, 1);
    floor.totals().add(row, Total.SETUPS, 1);
  }

  /** Notes that the line is busy with a job that has started, and so is set up for its item. */
  void workOn(Job job) {
    used = true;
    if (keepsState && isNeededFor(job)) {
      item = job.route.routing().item();
      made = 0;
      sheet.setShutDown(false);
    }
  }

  void shutDown() {
    Operation.Shutdown terms = Objects.requireNonNull(line.operation().shutdown());
    item = null;
    readyAt = floor.clock().time() + terms.minTime();
    sheet.setShutDown(true);
    floor.totals().add(row, Total.STANDBY_COST, terms.cost());
    floor.tracer().line(Kind.SHUTDOWN, line, 0);
  }

  void close() {
    if (!used && !line.setups().idleKeepsSetup() && line.capacity().at(period) > 0) {
      item = null;
    }
    readyAt = Math.max(0, readyAt - sheet.end());
  }
}
