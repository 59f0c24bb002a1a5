package dev.lotwise.simulation.internal;

import dev.lotwise.model.Lot;
import dev.lotwise.model.State;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/**
 * Runs a plant through the current replication of its draws. The event clock shows working time and
 * restarts in each period, because periods differ in length and may be unlimited. One for each
 * thread.
 */
public final class PlantSimulator {
  private final Layout layout;
  private final Draws draws;
  private final Simulator clock = new Simulator(new DoublyLinked());
  private final Tracer tracer;
  private final Warehouse warehouse;
  private final LineProcess[] lines;
  private final Outcome outcome;

  /** By route, the setups released so far in this period. */
  private final int[] occurrences;

  private int period;

  /** A simulator that tells a listener, if there is one, of every event. */
  public PlantSimulator(Layout layout, Draws draws, @Nullable Consumer<TraceEvent> listener) {
    this.layout = layout;
    this.draws = draws;
    tracer = new Tracer(layout, clock, listener);
    warehouse = new Warehouse(layout, draws, tracer);
    outcome = new Outcome(layout, draws, warehouse);
    lines = new LineProcess[layout.lines()];
    for (int line = 0; line < lines.length; line++) {
      lines[line] =
          new LineProcess(clock, layout, line, draws, warehouse, outcome.totals(), tracer);
    }
    occurrences = new int[layout.routes().size()];
  }

  /** Simulates the whole horizon. The next run overwrites the outcome. */
  public Outcome run(Controller controller) {
    reset();
    Supplier<State> state = this::observe;
    Schedule previous = null;
    for (int next = 1; next <= layout.periods(); next++) {
      period = next;
      clock.init();
      tracer.enter(period);
      warehouse.receive(period);
      Schedule schedule = controller.scheduleIn(period, state);
      if (!schedule.equals(previous)) {
        tracer.plan();
        previous = schedule;
      }
      release(schedule);
      work();
      warehouse.serve(period);
    }
    outcome.measure();
    return outcome;
  }

  /** The period that the latest run has reached. */
  public int period() {
    return period;
  }

  private void reset() {
    outcome.totals().clear();
    warehouse.reset();
    for (LineProcess line : lines) {
      line.clear();
    }
    Arrays.fill(occurrences, 0);
    for (State.Job opening : layout.opening().unfinished()) {
      Route route = layout.route(opening.line(), opening.item());
      LineProcess line = lines[route.line()];
      int occurrence = occurrences[route.index()]++;
      Job job =
          line.release(
              route, Job.BEFORE_HORIZON, occurrence, opening.quantity(), opening.setupTime());
      job.started = opening.started();
    }
  }

  private State observe() {
    return new State(
        period,
        warehouse.netStocks(),
        warehouse.receiptsAfter(period),
        Arrays.stream(lines).flatMap(line -> line.unfinished(period)).toList(),
        warehouse.waitingBefore(period));
  }

  private void release(Schedule schedule) {
    Arrays.fill(occurrences, 0);
    for (int lot = schedule.firstLot(period); lot < schedule.firstLot(period + 1); lot++) {
      Route route = schedule.route(lot);
      double quantity = quantity(schedule.size(lot), route.item());
      if (quantity > 0) {
        int occurrence = occurrences[route.index()]++;
        double setupTime = draws.setupTime(route, period, occurrence);
        lines[route.line()].release(route, period, occurrence, quantity, setupTime);
        tracer.lot(TraceEvent.Kind.RELEASE, route, quantity, warehouse.netStock(route.item()));
      }
    }
  }

  /** What a lot releases now. Rounding neither causes a setup nor hides a reorder point. */
  private double quantity(Lot.Size size, int item) {
    double position = warehouse.position(item);
    double noise = layout.tolerance(item);
    if (size instanceof Lot.OrderUpTo rule) {
      noise = Math.max(noise, Layout.NOISE * Math.abs(rule.level()));
      Double reorderAt = rule.reorderAt();
      if (reorderAt != null && position <= reorderAt + noise) {
        position = Math.min(position, reorderAt);
      }
    }
    double quantity = size.quantityAt(position);
    return quantity > noise ? quantity : 0;
  }

  private void work() {
    for (LineProcess line : lines) {
      line.open(period);
    }
    if (!clock.getEventList().isEmpty()) {
      clock.start();
    }
  }
}
