package dev.lotwise.simulation.internal;

import dev.lotwise.model.Yield;
import dev.lotwise.simulation.internal.Bill.Part;

/** A stretch of a run that takes or feeds stock as it goes, at a speed that the flow sets. */
final class FlowingRun {
  private final Floor floor;
  private final LineProcess line;
  private final Run run;
  private final Timesheet sheet;
  private final Job job;
  private final Part[] parts;
  private final int period;
  private final double unitTime;
  private final double noise;

  /** When the line goes on once this stretch's time is up; infinite if not in this period. */
  private final double resumesAt;

  private double unitsLeft;
  private double timeLeft;

  /** Units started in a unit of time. */
  double speed;

  FlowingRun(
      Floor floor, LineProcess line, Run run, Timesheet sheet, Job job, int period, double units) {
    this.floor = floor;
    this.line = line;
    this.run = run;
    this.sheet = sheet;
    this.job = job;
    this.period = period;
    parts = floor.layout().bill().parts(job.route.item());
    unitTime = floor.draws().unitTime(job, period);
    noise = sheet.noise();
    timeLeft = sheet.timeLeft();
    resumesAt = sheet.resumesAt();
    if (job.route.routing().yield().isRandom()) {
      floor.draws().settleScrap(job);
    }
    double inControl = unitsInControl();
    unitsLeft = inControl > 0 ? Math.min(units, inControl) : units;
  }

  /** The units before an interrupted-geometric lot turns to scrap; else 0. */
  private double unitsInControl() {
    double units = job.quantityLeft - job.lotScrap;
    return isGeometric() && units > Layout.NOISE * job.quantity() ? units : 0;
  }

  private boolean isGeometric() {
    return job.route.routing().yield().kind() == Yield.Kind.INTERRUPTED_GEOMETRIC;
  }

  int item() {
    return job.route.item();
  }

  int lineNumber() {
    return job.route.line();
  }

  int depth() {
    return floor.layout().bill().depth(item());
  }

  Part[] parts() {
    return parts;
  }

  /** Infinite if units take no time. */
  double topSpeed() {
    return timeLeft > 0 ? 1 / unitTime : 0;
  }

  /** The rate at which its good output reaches stock. */
  double outflow() {
    if (job.route.routing().leadTime() > 0) {
      return 0;
    }
    if (!(job.lotScrap > 0)) {
      return speed;
    }
    if (isGeometric()) {
      return unitsInControl() > 0 ? speed : 0;
    }
    return speed * Math.max(0, 1 - job.lotScrap / job.quantity());
  }

  /** The largest quantity of a component that counts as none. */
  double tolerance(Part part) {
    double ofLot = Layout.NOISE * job.quantity() * part.quantity();
    return Math.max(ofLot, floor.layout().tolerance(part.item()));
  }

  /** Whether it can use a component only as fast as that arrives. */
  boolean isOutOf(Part part) {
    return unitsFrom(part) == 0;
  }

  /** The units that the stock of a component is enough for. */
  private double unitsFrom(Part part) {
    double onHand = Math.max(0, floor.warehouse().netStock(part.item()));
    double tolerance = tolerance(part);
    if (job.quantityLeft * part.quantity() <= onHand + tolerance) {
      return job.quantityLeft;
    }
    return onHand > tolerance ? onHand / part.quantity() : 0;
  }

  /** Until its units are made or its time is up. */
  double timeToEnd() {
    return timeLeft > 0 ? Math.min(timeLeft, unitsLeft / speed) : Double.POSITIVE_INFINITY;
  }

  /** Books the time up to now, in which its speed has not changed. */
  void advance(double time) {
    double units = speed > 0 && time >= unitsLeft / speed ? unitsLeft : speed * time;
    if (units > 0) {
      make(Math.min(units, unitsLeft), Math.max(0, time - units * unitTime));
    } else if (timeLeft > 0) {
      sheet.waited(floor.clock().time() - time, floor.clock().time());
    }
    timeLeft -= time;
  }

  private void make(double units, double timeLost) {
    if (units > 0) {
      unitsLeft -= units;
      run.make(job, period, units, units * unitTime, timeLost);
    }
  }

  /** Whether what is left takes no time, or no more than rounding. */
  private boolean isInstant() {
    return timeLeft >= -noise
        && (unitsLeft * unitTime <= noise || unitsLeft <= floor.layout().tolerance(item()));
  }

  /** Makes at once whatever takes no time and has its components, and says if there was any. */
  boolean leap() {
    double units = isInstant() ? unitsLeft : 0;
    for (Part part : parts) {
      units = Math.min(units, unitsFrom(part));
    }
    make(units, 0);
    return units > 0;
  }

  /** At the very end of a period, units that take no time wait for that instant's components. */
  boolean isOver() {
    return unitsLeft == 0 || (timeLeft <= 0 && !(Double.isInfinite(resumesAt) && isInstant()));
  }

  void end() {
    line.leaveFlow(unitsLeft == 0 ? 0 : resumesAt);
  }

  /** Ends a run whose components will not come in this period. */
  void abandon() {
    sheet.waitsOn(floor.clock().time());
    line.leaveFlow(Double.POSITIVE_INFINITY);
  }
}
