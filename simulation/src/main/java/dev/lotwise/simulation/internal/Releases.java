package dev.lotwise.simulation.internal;

import dev.lotwise.model.Lot;
import dev.lotwise.model.Routing;
import dev.lotwise.model.State;
import dev.lotwise.scenarios.internal.law.Laws;
import dev.lotwise.simulation.TraceEvent.Kind;
import dev.lotwise.simulation.internal.Job.Task;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.Arrays;

/** Sizes a period's lots, and puts them in their lines' queues. */
final class Releases {
  private final Floor floor;
  private final Layout layout;
  private final Warehouse warehouse;
  private final LineProcess[] lines;

  /** By route, the lots released so far in this period. */
  private final int[] occurrences;

  /** By cell, worked out when a lot first reacts to demand. */
  private double[] meanDemand = new double[0];

  Releases(Floor floor, LineProcess[] lines) {
    this.floor = floor;
    this.lines = lines;
    layout = floor.layout();
    warehouse = floor.warehouse();
    occurrences = new int[layout.routes().size()];
  }

  void releaseOpeningJobs() {
    Arrays.fill(occurrences, 0);
    for (State.Job opening : layout.opening().unfinished()) {
      Route route = layout.route(opening.line(), opening.item());
      Task task = opening.quantity() > 0 ? Task.RUN : Task.SETUP_ONLY;
      Job job = enqueue(task, route, Job.BEFORE_HORIZON, opening.quantity());
      lines[route.line()].resume(job, opening);
    }
  }

  void release(Schedule schedule, int period) {
    Arrays.fill(occurrences, 0);
    for (int place = schedule.first(period); place < schedule.first(period + 1); place++) {
      Schedule.Entry entry = schedule.entry(place);
      Route route = entry.route();
      if (entry.task() == Task.SHUTDOWN) {
        lines[route.line()].queue().add(Task.SHUTDOWN, route, period, 0, 0).keepTo(entry.timing());
        continue;
      }
      Task task = entry.task();
      double quantity;
      if (entry.size() instanceof Lot.Adjustable rule) {
        quantity = adjusted(rule, route.item(), period);
        task =
            quantity == 0 && layout.line(route.line()).setups().keepsState()
                ? Task.SETUP_ONLY
                : task;
      } else {
        quantity = quantity(entry.size(), route);
      }
      if (quantity > 0 || task == Task.SETUP_ONLY) {
        enqueue(task, route, period, quantity).keepTo(entry.timing());
        floor.tracer().lot(Kind.RELEASE, route, quantity, warehouse.netStock(route.item()));
      }
    }
  }

  /** From now on the position has the lot's output, and lacks its components. */
  private Job enqueue(Task task, Route route, int period, double quantity) {
    warehouse.order(route.item(), quantity);
    for (Bill.Part part : layout.bill().parts(route.item())) {
      warehouse.order(part.item(), -quantity * part.quantity());
    }
    int occurrence = occurrences[route.index()]++;
    return lines[route.line()].queue().add(task, route, period, occurrence, quantity);
  }

  /** It looks only at the demands of periods that are over. */
  private double adjusted(Lot.Adjustable rule, int item, int period) {
    if (meanDemand.length == 0) {
      meanDemand = new double[layout.cells()];
      for (int each = 0; each < layout.items(); each++) {
        for (int at = 1; at <= layout.periods(); at++) {
          meanDemand[layout.cell(each, at)] = Laws.mean(layout.demand(each), at);
        }
      }
    }
    double quantity = rule.quantity();
    for (int lag = 1; lag <= rule.reaction().size(); lag++) {
      int cell = layout.cell(item, period - lag);
      quantity += rule.reactionAfter(lag) * (floor.draws().demand(cell) - meanDemand[cell]);
    }
    return quantity > layout.tolerance(item) ? quantity : 0;
  }

  /** What a lot releases now. Rounding neither causes a setup nor hides a reorder point. */
  private double quantity(Lot.Size size, Route route) {
    double position = warehouse.position(route.item());
    double noise = layout.tolerance(route.item());
    if (!(size instanceof Lot.OrderUpTo rule)) {
      double quantity = size.quantityAt(position);
      return quantity > noise ? quantity : 0;
    }
    noise = Math.max(noise, Layout.NOISE * Math.abs(rule.level()));
    Double reorderAt = rule.reorderAt();
    if (reorderAt != null && position <= reorderAt + noise) {
      position = Math.min(position, reorderAt);
    }
    double quantity = rule.quantityAt(position);
    return quantity > noise ? raised(quantity, route, noise) : 0;
  }

  private double raised(double wanted, Route route, double noise) {
    Routing.Sizes sizes = route.routing().sizes();
    LineProcess line = lines[route.line()];
    double quantity = wanted;
    if (quantity < sizes.minLot()
        && line.queue().wouldFollowSetup(route.routing().item(), line.setup())) {
      quantity = sizes.minLot();
    }
    double batch = sizes.batchSize();
    return batch > 0
        ? batch * Math.ceil(quantity / batch - Math.max(noise / batch, Layout.NOISE))
        : quantity;
  }
}
