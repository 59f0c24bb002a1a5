package dev.lotwise.simulation.internal;

import dev.lotwise.model.Line;
import dev.lotwise.model.Routing;
import dev.lotwise.model.State;
import dev.lotwise.model.Yield;
import dev.lotwise.simulation.TraceEvent.Kind;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A line working through its queue. As an event, it is the end of the current setup or run. */
final class LineProcess extends Event {
  private final Line line;
  private final int row;
  private final Draws draws;
  private final Warehouse warehouse;
  private final Totals totals;
  private final Tracer tracer;

  /** The queue runs from head to just before tail; the other jobs are spare. */
  private final List<Job> jobs = new ArrayList<>();

  private int head;
  private int tail;
  private int period;
  private double maxTime;

  /** The setup time or the units that the scheduled event completes. */
  private double step;

  LineProcess(
      Simulator clock,
      Layout layout,
      int line,
      Draws draws,
      Warehouse warehouse,
      Totals totals,
      Tracer tracer) {
    super(clock);
    this.line = layout.line(line);
    this.row = layout.lineRow(line);
    this.draws = draws;
    this.warehouse = warehouse;
    this.totals = totals;
    this.tracer = tracer;
  }

  void clear() {
    head = 0;
    tail = 0;
  }

  Job release(Route route, int plannedPeriod, int occurrence, double quantity, double setupTime) {
    if (tail == jobs.size()) {
      jobs.add(new Job(route));
    }
    Job job = jobs.get(tail++);
    job.reset(route, plannedPeriod, occurrence, quantity, setupTime);
    warehouse.order(route.item(), quantity);
    return job;
  }

  Stream<State.Job> unfinished(int now) {
    return jobs.subList(head, tail).stream().map(job -> job.observe(line.id(), now));
  }

  void open(int next) {
    period = next;
    maxTime = line.maxTime(period);
    proceed();
  }

  @Override
  public void actions() {
    Job job = jobs.get(head);
    if (job.setupLeft > 0) {
      advanceSetup(job);
    } else {
      advanceRun(job);
    }
    proceed();
  }

  /** Schedules the next setup or run, or as much of it as the period has time for. */
  private void proceed() {
    if (head == tail) {
      clear();
      close();
      return;
    }
    Job job = jobs.get(head);
    double timeLeft = maxTime - sim.time();
    double slack = Layout.NOISE * maxTime;
    double unitTime = job.route.routing().unitTime().at(period);
    double runTime = job.quantityLeft * unitTime;
    if (timeLeft <= slack && job.setupLeft + runTime > timeLeft + slack) {
      close();
      return;
    }
    if (!job.started) {
      start(job);
    }
    if (job.setupLeft > 0) {
      step = job.setupLeft <= timeLeft + slack ? job.setupLeft : timeLeft;
      schedule(step);
    } else if (runTime <= timeLeft + slack) {
      step = job.quantityLeft;
      schedule(runTime);
    } else {
      step = timeLeft / unitTime;
      schedule(timeLeft);
    }
  }

  private void start(Job job) {
    job.started = true;
    totals.add(job.route.item(), Total.SETUP_COST, job.route.routing().setupCost().at(period));
    totals.add(job.route.item(), Total.SETUPS, 1);
    totals.add(row, Total.SETUPS, 1);
    trace(Kind.SETUP_START, job, job.quantityLeft);
    if (job.setupLeft == 0) {
      trace(Kind.SETUP_END, job, 0);
    }
  }

  private void advanceSetup(Job job) {
    job.setupLeft -= step;
    job.setupDone += step;
    if (job.setupLeft == 0) {
      trace(Kind.SETUP_END, job, job.setupDone);
    }
  }

  private void advanceRun(Job job) {
    Routing routing = job.route.routing();
    totals.add(job.route.item(), Total.PRODUCTION_COST, step * routing.unitCost().at(period));
    double scrap = routing.yield().isRandom() ? draws.scrap(job, step) : 0;
    if (scrap == 0 || scrap < step) {
      warehouse.deliver(job.route.item(), period, routing.leadTime(), step - scrap, !job.delivered);
      job.delivered = true;
    }
    job.made += step;
    job.quantityLeft -= step;
    trace(Kind.OUTPUT, job, step - scrap);
    if (scrap > 0) {
      writeOff(job, scrap);
    }
    if (job.quantityLeft == 0) {
      head++;
    }
  }

  /** Scrap leaves the position as soon as it is known. */
  private void writeOff(Job job, double scrap) {
    totals.add(job.route.item(), Total.SCRAP, scrap);
    trace(Kind.SCRAP, job, scrap);
    if (!job.outOfControl) {
      job.outOfControl = job.route.routing().yield().kind() == Yield.Kind.INTERRUPTED_GEOMETRIC;
      warehouse.order(job.route.item(), -scrap - (job.outOfControl ? job.quantityLeft : 0));
    }
  }

  private void close() {
    double capacity = line.capacity().at(period);
    double overtime = Math.min(sim.time() - capacity, line.overtime().max().at(period));
    if (overtime > Layout.NOISE * capacity) {
      totals.add(row, Total.OVERTIME, overtime);
      totals.add(row, Total.OVERTIME_COST, overtime * line.overtime().cost().at(period));
      tracer.overtime(line, overtime);
    }
    for (int waiting = head; waiting < tail && tracer.isOn(); waiting++) {
      trace(Kind.SPILL, jobs.get(waiting), jobs.get(waiting).quantityLeft);
    }
  }

  private void trace(Kind kind, Job job, double quantity) {
    tracer.lot(kind, job.route, quantity, warehouse.netStock(job.route.item()));
  }
}
