package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.Line;
import dev.lotwise.model.Routing;
import dev.lotwise.model.State;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.Arrays;

/**
 * A quick estimate of what a sequence costs. The times of the runs give the gaps, the gaps the
 * levels, and the levels the lengths of the runs, so the two are worked out in turn.
 */
final class SequenceCost {
  private static final int ROUNDS = 2;

  /** A late run costs more than an early one saves, so runs count as so many deviations late. */
  private static final double LATENESS = 0.5;

  private final LineWindow window;
  private final Gaps[] gaps;
  private final double[] openingPositions;
  private final int openingSetup;
  private final double openingLoad;
  private final double margin;
  private final boolean timed;
  private final boolean closed;

  // By lot, in running order. A share is the part of its period that passes before it can serve.
  private final double[] levels;
  private final double[] shares;
  private int lots;

  // By product.
  private final int[] nextPeriod;
  private final double[] nextShare;
  private final double[] position;
  private final double[] varianceSinceRelease;

  SequenceCost(LineWindow window, Gaps[] gaps, double margin) {
    this.margin = margin;
    this.window = window;
    this.gaps = gaps;
    openingPositions = window.positions();
    openingSetup = window.setupAfterUnfinished();
    double load = 0;
    for (State.Job job : window.unfinished) {
      Routing routing = window.products.get(window.sample.numberOf(job.item())).routing;
      load += job.setupTime() + job.quantity() * routing.unitTime().at(window.first);
    }
    openingLoad = load;
    timed = window.sample.plant.orders() != null;
    closed = window.sample.holdsOutputBack();
    levels = new double[gaps.length * window.periods()];
    shares = new double[levels.length];
    nextPeriod = new int[gaps.length];
    nextShare = new double[gaps.length];
    position = new double[gaps.length];
    varianceSinceRelease = new double[gaps.length];
  }

  double of(int[][] sequence) {
    lots = 0;
    for (int[] period : sequence) {
      lots += period.length;
    }
    Arrays.fill(shares, 0, lots, timed ? 0.5 : 0);
    double cost = 0;
    for (int round = timed ? ROUNDS : 1; round > 0; round--) {
      setLevels(sequence);
      cost = run(sequence);
    }
    setLevels(sequence);
    for (int product = 0; product < gaps.length; product++) {
      cost += gaps[product].penalty(nextPeriod[product], nextShare[product]);
    }
    return cost;
  }

  /** The levels of a sequence's lots, in running order. */
  double[] levels(int[][] sequence) {
    of(sequence);
    return Arrays.copyOf(levels, lots);
  }

  /** Works backwards, and so ends with each product's first run that is not frozen. */
  private void setLevels(int[][] sequence) {
    Arrays.fill(nextPeriod, window.end + 1);
    Arrays.fill(nextShare, 0);
    int lot = lots;
    for (int period = window.end; period >= window.first; period--) {
      int[] products = sequence[period - window.first];
      for (int place = products.length - 1; place >= 0; place--) {
        int product = products[place];
        lot--;
        if (period < window.firstFree) {
          levels[lot] = window.frozenLevel(lot);
        } else {
          levels[lot] = gaps[product].level(period, nextPeriod[product], nextShare[product]);
          nextPeriod[product] = period;
          nextShare[product] = shares[lot];
        }
      }
    }
  }

  /** Times the lots at their mean sizes. A lot varies with the demand since the one before. */
  private double run(int[][] sequence) {
    System.arraycopy(openingPositions, 0, position, 0, position.length);
    Arrays.fill(varianceSinceRelease, 0);
    int setup = openingSetup;
    int lot = 0;
    double clock = openingLoad;
    double cost = 0;
    for (int period = window.first; period <= window.end; period++) {
      double variance = 0;
      for (int product : sequence[period - window.first]) {
        Routing routing = window.products.get(product).routing;
        LineSample.Change change = window.change(period, setup, product);
        double unitTime = routing.unitTime().at(period);
        double quantity = Math.max(0, levels[lot] - position[product]);
        double start = clock + change.mean();
        clock = start + quantity * unitTime;
        double startVariance = variance + change.variance();
        variance = startVariance + unitTime * unitTime * varianceSinceRelease[product];
        shares[lot++] =
            closed ? share(period, clock, variance) : share(period, start, startVariance);
        // A lot that is expected to be dropped cannot be counted on to ease the next changeover.
        cost += change.cost() + quantity * routing.unitCost().at(period);
        setup = quantity > 0 ? window.setupAfter(product) : setup;
        position[product] += quantity;
        varianceSinceRelease[product] = 0;
      }
      cost += loadCost(period, sequence[period - window.first], clock, variance);
      cost += close(period);
      clock = beyond(window.sample.line.maxTime(period), clock, variance);
    }
    return cost;
  }

  private double share(int period, double mean, double variance) {
    if (!timed) {
      return 0;
    }
    double time = mean + (LATENESS + margin) * Math.sqrt(variance);
    return time < window.span(period) ? time / window.span(period) : 1;
  }

  /** Overtime, and the units that spill, as if they were short. The load is taken as normal. */
  private double loadCost(int period, int[] products, double mean, double variance) {
    Line line = window.sample.line;
    double spill = beyond(line.maxTime(period), mean, variance);
    double overtime = beyond(line.capacity().at(period), mean, variance) - spill;
    double price = 0;
    double steepPrice = 0;
    for (int at = 0; spill > 0 && at < products.length; at++) {
      double unitTime = window.products.get(products[at]).routing.unitTime().at(period);
      if (unitTime > 0) {
        price += gaps[products[at]].shortagePrice / unitTime / products.length;
        steepPrice += gaps[products[at]].steepPrice / unitTime / products.length;
      }
    }
    return overtime * line.overtime().cost().at(period)
        + price * spill
        + steepPrice * Math.max(0, mean + margin * Math.sqrt(variance) - line.maxTime(period));
  }

  private static double beyond(double limit, double mean, double variance) {
    double sd = Math.sqrt(variance);
    return Math.abs(limit - mean) >= 4 * sd
        ? Math.max(0, mean - limit)
        : Laws.normal(mean, sd).loss(limit);
  }

  private double close(int period) {
    double cost = 0;
    for (int number = 0; number < position.length; number++) {
      Product product = window.products.get(number);
      double left = position[number] - product.mean[period];
      position[number] = left < 0 && product.losesSales() ? 0 : left;
      varianceSinceRelease[number] += product.variance[period];
      cost += left > 0 ? left * product.item.holdingCost().at(period) : 0;
    }
    return cost;
  }
}
