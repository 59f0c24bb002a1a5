package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.ServiceTarget;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The levels that one product's lots need, given what a rehearsal showed. */
final class Levels {
  /** A cycle's share of unfilled demand stays between these multiples of the target's. */
  private static final double LEAST = 0.125;

  private static final double MOST = 2;

  private final Shelf shelf;
  private final Product product;
  private final int paths;
  private final double unfilled;

  /** The demand after the rehearsal, over all paths. */
  private final double later;

  /**
   * Shares out what the fill rate allows.
   *
   * @param saved the shortage that earlier periods were allowed and were not expected to use
   */
  Levels(LineWindow window, Shelf shelf, int paths, double saved) {
    this.shelf = shelf;
    this.paths = paths;
    product = shelf.product;
    later = paths * product.meanDemand(window.end + 1, window.sample.plant.periods());
    double open = later + total(false, cycle -> cycle.demand);
    double allowed = product.unfilled * (open + total(true, cycle -> cycle.demand)) + saved * paths;
    double even = open > 0 ? (allowed - total(true, cycle -> cycle.shortage)) / open : 0;
    unfilled = Math.max(LEAST * product.unfilled, Math.min(MOST * product.unfilled, even));
  }

  private double total(boolean settled, ToDoubleFunction<Cycle> figure) {
    return shelf.cycles.stream()
        .filter(cycle -> cycle.settled == settled)
        .mapToDouble(figure)
        .sum();
  }

  double of(Cycle cycle) {
    double level = product.unfilled < 1 ? cycle.orders.levelShort(unfilled * cycle.demand) : 0;
    for (int at = 0; product.risk < 1 && at < cycle.failures.length; at++) {
      // Two cycles may meet in a period. Each gets what the other leaves, and at least half.
      double room = room(at);
      double others = failures(false, at) - cycle.failures[at];
      level = Math.max(level, cycle.levelFailing(at, room - Math.min(others, room / 2)));
    }
    return level;
  }

  /** The paths on which the plan's own cycles may leave a period short. */
  private double room(int at) {
    double allowed = product.risk * paths + 1e-6;
    double settled = failures(true, at);
    return settled > allowed ? allowed : Math.max(allowed - settled, LEAST * allowed);
  }

  private int failures(boolean settled, int at) {
    int sum = 0;
    for (Cycle cycle : shelf.cycles) {
      sum += cycle.settled == settled ? cycle.failures[at] : 0;
    }
    return sum;
  }

  /** A measure's level. The fill rate is that of the horizon, if later cycles keep their share. */
  double reached(ServiceTarget.Measure measure) {
    double demand = Arrays.stream(shelf.demand).sum() + later;
    if (measure == ServiceTarget.Measure.ALPHA || demand == 0) {
      return shelf.achieved(measure, shelf.demand.length, paths);
    }
    return 1 - (Arrays.stream(shelf.shortage).sum() + unfilled * later) / demand;
  }

  /** Whether the plan's own cycles fall so far short that the line cannot be keeping up. */
  boolean fallBehind() {
    double slack = (MOST + 1) * product.unfilled * total(false, cycle -> cycle.demand);
    return total(false, cycle -> cycle.shortage) > slack
        || IntStream.range(0, shelf.failures.length)
            .anyMatch(at -> failures(false, at) > MOST * product.risk * paths + 1);
  }
}
