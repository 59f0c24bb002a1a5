package dev.lotwise.simulation.internal;

import dev.lotwise.model.Line;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Series;
import java.util.Arrays;

/** What a line has made in one period: against its limits, and for its joint costs. */
final class Quota {
  private final Floor floor;
  private final Operation operation;
  private final int row;

  /** False on a line with neither limits nor joint costs, which need not count. */
  private final boolean counts;

  /** By the slot of a route. */
  private final double[] made;

  private int period;
  private int items;
  private int setups;
  private double units;
  private double volume;

  Quota(Floor floor, int number) {
    this.floor = floor;
    Line line = floor.layout().line(number);
    operation = line.operation();
    row = floor.layout().lineRow(number);
    counts =
        !operation.limits().equals(Operation.Limits.NONE)
            || operation.jointSetupCost().max() > 0
            || operation.container() != null
            || line.makes().stream()
                .anyMatch(routing -> !routing.sizes().maxQuantity().equals(Series.UNLIMITED));
    made = new double[counts ? line.makes().size() : 0];
  }

  void open(int next) {
    period = next;
    items = 0;
    setups = 0;
    units = 0;
    volume = 0;
    Arrays.fill(made, 0);
  }

  boolean allowsSetup() {
    return !counts || setups + 1 <= operation.limits().changeovers().at(period);
  }

  void countSetup() {
    setups++;
  }

  /** How much of a job the period still has room for. */
  double room(Job job) {
    if (!counts) {
      return job.quantityLeft;
    }
    double own = made[job.route.slot()];
    if (own == 0 && items + 1 > operation.limits().items().at(period)) {
      return 0;
    }
    double room =
        Math.min(
            operation.limits().quantity().at(period) - units,
            job.route.routing().sizes().maxQuantity().at(period) - own);
    double noise =
        Math.max(
            floor.layout().tolerance(job.route.item()), Layout.NOISE * (units + job.quantityLeft));
    if (job.quantityLeft <= room + noise) {
      return job.quantityLeft;
    }
    return room > noise ? room : 0;
  }

  void count(Job job, double quantity) {
    if (counts) {
      items += made[job.route.slot()] == 0 ? 1 : 0;
      made[job.route.slot()] += quantity;
      units += quantity;
      volume += quantity * floor.layout().item(job.route.item()).storage().volume();
    }
  }

  void close() {
    if (items == 0) {
      return;
    }
    floor.totals().add(row, Total.JOINT_SETUP_COST, operation.jointSetupCost().at(period));
    Operation.Container container = operation.container();
    if (container != null) {
      double loads = volume / container.size();
      double whole = Math.ceil(loads - Layout.NOISE * Math.max(1, loads));
      floor.totals().add(row, Total.CONTAINER_COST, whole * container.cost().at(period));
    }
  }
}
