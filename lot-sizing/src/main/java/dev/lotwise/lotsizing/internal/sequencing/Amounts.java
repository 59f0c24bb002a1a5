package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.model.Operation;
import java.util.SplittableRandom;

/** How far to change a quantity or a time: mostly just so far that something becomes tight. */
final class Amounts {
  private final Schedule schedule;
  private final SplittableRandom random;

  Amounts(Schedule schedule, SplittableRandom random) {
    this.schedule = schedule;
    this.random = random;
  }

  /** Units to add to a job that runs near a period; negative to take them away. */
  double of(Lane lane, int period, Job job) {
    Route route = job.route();
    double sign = random.nextBoolean() ? 1 : -1;
    if (route.batch > 0 && random.nextInt(4) > 0) {
      return sign * route.batch * (random.nextInt(3) > 0 ? 1 : random.nextInt(2, 4));
    }
    Product product = route.product;
    int t =
        Math.max(
            0, Math.min(product.periods - 1, job.due() + random.nextInt(-2, product.cycle + 2)));
    double unitTime = route.unitTime[period];
    return switch (random.nextInt(lane.machine.isRuled || route.minLot > 0 ? 8 : 7)) {
      case 0 -> product.ideal(Math.min(t, job.due()), t) - job.from() - job.quantity();
      case 1 -> job.from() - product.ideal(Math.max(0, t - random.nextInt(product.cycle + 1)), t);
      case 2 -> sign * (product.need(t) - schedule.level(route.item, t));
      case 3, 4 -> unitTime > 0 ? sign * gap(lane, period) / unitTime : sign * job.quantity();
      case 5, 6 -> sign * product.rate * fraction();
      default -> toLimit(lane, period, job);
    };
  }

  private double toLimit(Lane lane, int period, Job job) {
    Operation.Container container = lane.machine.line.line().operation().container();
    Pieces lots = lane.shift(period).lots;
    double volume = job.route().product.item.item().storage().volume();
    if (container != null && volume > 0) {
      return (container.size() * random.nextInt(2) - lots.volume() % container.size()) / volume;
    }
    double allowed = lots.allowed(job.route(), lane.machine, period);
    return Double.isFinite(allowed) && random.nextBoolean()
        ? allowed
        : job.route().minLot - job.quantity();
  }

  /** Another time for a period. */
  double time(Lane lane, int period) {
    Machine machine = lane.machine;
    double load = lane.shift(period).load();
    double sign = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(6)) {
      case 0 -> machine.regularTime[period];
      case 1 -> machine.maxTime[period];
      case 2 -> load + sign * machine.typicalTime * fraction();
      default -> load + sign * gap(lane, period);
    };
  }

  /** A time that is idle, or too much, or pushed over a boundary, in or before a period. */
  private double gap(Lane lane, int period) {
    int t =
        random.nextInt(3) == 0
            ? random.nextInt(period + 1)
            : Math.min(lane.machine.periods - 1, Math.max(0, period + random.nextInt(-1, 2)));
    Shift shift = lane.shift(t);
    double slack =
        Math.abs(
            (random.nextInt(4) == 0 ? lane.machine.maxTime : lane.machine.regularTime)[t]
                - shift.load());
    if (slack > 1e-9 * lane.machine.typicalTime
        && Double.isFinite(slack)
        && random.nextInt(4) > 0) {
      return slack;
    }
    if (shift.job < 0 || shift.job >= lane.size()) {
      return 0;
    }
    Job first = lane.job(shift.job);
    double pushed = Math.max(0, shift.rest - first.dueBefore(t)) * first.route().unitTime[t];
    return pushed > 0 ? pushed : shift.setupPlaced;
  }

  /** Between a thousandth and 2, evenly over the powers of two. */
  private double fraction() {
    return random.nextDouble(1, 2) / (1 << random.nextInt(random.nextBoolean() ? 4 : 11));
  }
}
