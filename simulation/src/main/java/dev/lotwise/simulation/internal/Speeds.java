package dev.lotwise.simulation.internal;

import dev.lotwise.simulation.internal.Bill.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How fast runs go when components are out. What arrives goes first to the items lowest in the bill
 * of materials. Runs on one level get equal speeds, as far as each can use them (max-min fairness).
 */
final class Speeds {
  private final Warehouse warehouse;

  // By item, in units for a unit of time.
  private final double[] arriving;
  private final double[] taken;

  private final List<FlowingRun> unsettled = new ArrayList<>();

  Speeds(Floor floor) {
    warehouse = floor.warehouse();
    arriving = new double[floor.layout().items()];
    taken = new double[arriving.length];
  }

  /** Sets the speeds of runs that are in order of depth. */
  void set(List<FlowingRun> runs) {
    Arrays.fill(arriving, 0);
    Arrays.fill(taken, 0);
    for (FlowingRun run : runs) {
      if (!unsettled.isEmpty() && unsettled.get(0).depth() < run.depth()) {
        share();
      }
      unsettled.add(run);
    }
    share();
  }

  /** Settles the slowest run, which leaves the others more, until none is left. */
  private void share() {
    while (!unsettled.isEmpty()) {
      int slowest = 0;
      for (int place = 0; place < unsettled.size(); place++) {
        FlowingRun run = unsettled.get(place);
        run.speed = fairSpeed(run);
        slowest = run.speed < unsettled.get(slowest).speed ? place : slowest;
      }
      FlowingRun run = unsettled.remove(slowest);
      arriving[run.item()] += run.outflow();
      for (Part part : run.parts()) {
        taken[part.item()] += run.speed * part.quantity();
      }
    }
  }

  private double fairSpeed(FlowingRun run) {
    double speed = run.topSpeed();
    for (Part part : run.parts()) {
      if (run.isOutOf(part)) {
        double spare = arriving[part.item()] - taken[part.item()];
        boolean comes = spare > Layout.NOISE * arriving[part.item()] && !isOwed(run, part);
        speed = Math.min(speed, comes ? spare / usage(part.item()) : 0);
      }
    }
    return speed;
  }

  /** Whether the component has a backlog, which takes whatever arrives. */
  private boolean isOwed(FlowingRun run, Part part) {
    return warehouse.netStock(part.item()) < -run.tolerance(part);
  }

  /** What the unsettled runs use of a component if each starts one unit. */
  private double usage(int component) {
    double usage = 0;
    for (FlowingRun run : unsettled) {
      for (Part part : run.parts()) {
        usage += part.item() == component ? part.quantity() : 0;
      }
    }
    return usage;
  }

  /** How long the speeds hold: until a run ends, or a component's stock or backlog does. */
  double duration(List<FlowingRun> runs) {
    double duration = Double.POSITIVE_INFINITY;
    for (FlowingRun run : runs) {
      duration = Math.min(duration, run.timeToEnd());
      for (Part part : run.parts()) {
        double net = warehouse.netStock(part.item());
        double change = arriving[part.item()] - taken[part.item()];
        if (Math.abs(net) > run.tolerance(part) && net * change < 0) {
          duration = Math.min(duration, -net / change);
        }
      }
    }
    return duration;
  }
}
