package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.Line;
import dev.lotwise.model.Routing;
import dev.lotwise.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sequence at given levels, followed along some of the sampled paths. Lots are sized on release,
 * so their runs start and end at random times, and what does not fit in a period spills.
 */
final class Rehearsal {
  /** A level stays below the mean demand of its gap plus so many standard deviations. */
  private static final double CEILING = 8;

  /** The rest of an unfinished lot, or a lot of the sequence, on the current path. */
  private static final class Job {
    final int product;
    final int period;
    final Cycle cycle;
    double quantity;
    double setupTime;
    boolean started;

    Job(int product, int period, Cycle cycle) {
      this.product = product;
      this.period = period;
      this.cycle = cycle;
    }
  }

  final List<Shelf> shelves = new ArrayList<>();
  final int paths;

  private final LineWindow window;
  private final double[] levels;
  private final double[] positions;

  /** The unfinished lots, then the sequence's. The queue runs from head to just before tail. */
  private final List<Job> jobs = new ArrayList<>();

  private int head;
  private int tail;
  private int setup;
  private double periodCost;
  private double cost;

  Rehearsal(LineWindow window, int[][] sequence, double[] levels, int firstPath, int paths) {
    this.window = window;
    this.levels = levels;
    this.paths = paths;
    positions = window.positions();
    window.products.forEach(product -> shelves.add(new Shelf(window, product)));
    for (State.Job job : window.unfinished) {
      int product = window.sample.numberOf(job.item());
      jobs.add(new Job(product, window.first - 1, shelves.get(product).cycles.get(0)));
    }
    for (int at = 0; at < sequence.length; at++) {
      int period = window.first + at;
      for (int product : sequence[at]) {
        double ceiling = ceiling(sequence, at, product);
        Cycle cycle = new Cycle(period < window.firstFree, ceiling, window.periods());
        shelves.get(product).cycles.add(cycle);
        jobs.add(new Job(product, period, cycle));
      }
    }
    for (int path = firstPath; path < firstPath + paths; path++) {
      follow(path);
    }
  }

  /** The mean cost of the window's periods. */
  double cost() {
    return cost / paths;
  }

  /** The cycle of a lot, by its place in the running order. */
  Cycle cycle(int lot) {
    return jobs.get(window.unfinished.size() + lot).cycle;
  }

  /** The gap is taken to the period after the next run's, into which that run may spill. */
  private double ceiling(int[][] sequence, int at, int number) {
    int next = at + 1;
    while (next < sequence.length && IntStream.of(sequence[next]).noneMatch(any -> any == number)) {
      next++;
    }
    Product product = window.products.get(number);
    int first = window.first + at;
    int last = Math.min(window.end, window.first + next + 1);
    return product.meanDemand(first, last) + CEILING * product.spread(first, last);
  }

  private void follow(int path) {
    reset();
    for (int period = window.first; period <= window.end; period++) {
      for (; tail < jobs.size() && jobs.get(tail).period == period; tail++) {
        Job job = jobs.get(tail);
        double level = levels[tail - window.unfinished.size()];
        job.quantity = shelves.get(job.product).release(job.cycle, level);
        job.setupTime = 0;
        job.started = false;
      }
      periodCost = 0;
      work(period, path);
      for (int product = 0; product < shelves.size(); product++) {
        periodCost += shelves.get(product).serve(period, path);
      }
      cost += period <= window.last ? periodCost : 0;
    }
  }

  private void reset() {
    for (int product = 0; product < shelves.size(); product++) {
      shelves.get(product).reset(window.netStock[product], positions[product]);
    }
    setup = window.openingSetup;
    head = 0;
    for (tail = 0; tail < window.unfinished.size(); tail++) {
      State.Job opening = window.unfinished.get(tail);
      Job job = jobs.get(tail);
      job.quantity = opening.quantity();
      job.setupTime = opening.setupTime();
      job.started = opening.started();
    }
  }

  private void work(int period, int path) {
    Line line = window.sample.line;
    double limit = line.maxTime(period);
    double clock = 0;
    for (; head < tail; head++) {
      Job job = jobs.get(head);
      Routing routing = window.products.get(job.product).routing;
      double unitTime = routing.unitTime().at(period);
      boolean dropped = job.quantity == 0 && job.period >= window.first;
      if (!dropped && !begin(job, period, path, clock < limit)) {
        break;
      }
      double start = Math.min(limit, clock + job.setupTime);
      boolean ends = clock + job.setupTime + job.quantity * unitTime <= limit * (1 + 1e-9);
      double units = ends ? job.quantity : start < limit ? (limit - start) / unitTime : 0;
      job.setupTime = Math.max(0, job.setupTime - (start - clock));
      job.quantity -= units;
      clock = ends ? start + units * unitTime : limit;
      periodCost += units * routing.unitCost().at(period);
      shelves
          .get(job.product)
          .expect(new Shelf.Output(start, clock, units, ends ? job.cycle : null));
      if (!ends) {
        break;
      }
    }
    double overtime = Math.max(0, clock - line.capacity().at(period));
    periodCost += overtime * line.overtime().cost().at(period);
  }

  /** Turns the line to a job, unless that takes time and there is none. */
  private boolean begin(Job job, int period, int path, boolean hasTime) {
    if (!job.started) {
      if (job.period >= window.first) {
        job.setupTime = window.change(job.period, setup, job.product).time(job.period, path);
      }
      double unitTime = window.products.get(job.product).routing.unitTime().at(period);
      if (!hasTime && job.setupTime + job.quantity * unitTime > 0) {
        return false;
      }
      job.started = true;
      periodCost += window.change(period, setup, job.product).cost();
    }
    setup = window.setupAfter(job.product);
    return true;
  }
}
