package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.problem.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing that may pass through broken rules, at a price that rises while they stay
 * broken. It remembers the cheapest schedule that broke none.
 */
final class Annealing {
  private static final int STAGES = 100;

  private final Schedule schedule;
  private final Limits limits;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Moves moves;

  /** The cost of a typical decision, in which temperatures are given. */
  private final double scale;

  private double price;
  private @Nullable List<Lane.Saved> best;
  private double bestCost = Double.POSITIVE_INFINITY;

  Annealing(Schedule schedule, Limits limits) {
    this.schedule = schedule;
    this.limits = limits;
    moves = new Moves(schedule, random);
    double setup =
        Arrays.stream(schedule.lanes)
            .mapToDouble(lane -> lane.machine.typicalSetupCost())
            .average()
            .orElse(0);
    double holding =
        schedule.products.stream()
            .mapToDouble(product -> product.rate * product.item.window().holdingCost(0))
            .average()
            .orElse(0);
    scale = setup + holding > 0 ? setup + holding : 1;
    price = scale;
    noteIfBest();
  }

  /** Cools from one temperature to another in so many trials. */
  void cool(double hot, double cold, long trials) {
    for (int stage = 0; stage < STAGES && !limits.isOutOfTime(); stage++) {
      double temperature = scale * hot * Math.pow(cold / hot, stage / (STAGES - 1.0));
      long feasible = walk(temperature, trials / STAGES, false);
      price *= feasible == 0 ? 1.5 : 4 * feasible < trials / STAGES ? 1.15 : 0.9;
      price = Math.max(1e-3 * scale, Math.min(1e7 * scale, price));
    }
  }

  /** Returns to the best schedule, or else mends the present one, and takes only improvements. */
  void polish(long trials) {
    if (best != null) {
      schedule.load(best);
    }
    double usual = price;
    price = 1e9 * scale;
    for (int stage = 0; stage < 10 && !limits.isOutOfTime(); stage++) {
      walk(0, trials / 10, true);
    }
    price = usual;
  }

  /** Returns how many of the trials ended on a feasible schedule. */
  private long walk(double temperature, long trials, boolean fine) {
    long feasible = 0;
    Score now = schedule.score;
    for (long trial = 0; trial < trials; trial++) {
      moves.propose(fine);
      Score next = schedule.judge();
      double breach = now.isFeasible() && next.isFeasible() ? 0 : next.breach - now.breach;
      double rise = next.cost - now.cost + price * breach;
      if (rise <= 0
          || (rise < 12 * temperature
              && random.nextDouble() < StrictMath.exp(-rise / temperature))) {
        schedule.keep();
        noteIfBest();
      } else {
        schedule.undo();
      }
      feasible += now.isFeasible() ? 1 : 0;
    }
    schedule.restart();
    noteIfBest();
    return feasible;
  }

  private void noteIfBest() {
    if (schedule.score.isFeasible() && schedule.score.cost < bestCost - 1e-9 * scale) {
      bestCost = schedule.score.cost;
      best = schedule.save();
    }
  }

  /** Loads the best feasible schedule, and returns whether there is one. */
  boolean loadBest() {
    if (best != null) {
      schedule.load(best);
    }
    return best != null;
  }
}
