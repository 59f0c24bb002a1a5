package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.problem.Limits;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing that may pass through broken rules, at a price that rises while they stay
 * broken.
 */
final class Annealing {
  private static final int STAGES = 20;

  private final Schedule schedule;
  private final Limits limits;
  private final SplittableRandom random;
  private final Moves moves;

  /** The cost of a typical decision, in which temperatures are given. */
  private final double scale;

  private double price;
  private Member best;

  Annealing(Schedule schedule, Limits limits, SplittableRandom random) {
    this.schedule = schedule;
    this.limits = limits;
    this.random = random;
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
    best = Member.of(schedule);
  }

  /** Cools the schedule from one temperature to another, and returns the best that it passes. */
  Member cool(double hot, double cold, long trials) {
    best = Member.of(schedule);
    for (int stage = 0; stage < STAGES && !limits.isOutOfTime(); stage++) {
      double temperature = scale * hot * StrictMath.pow(cold / hot, stage / (STAGES - 1.0));
      long feasible = walk(temperature, price, trials / STAGES);
      price *= feasible == 0 ? 2 : 3 * feasible < trials / STAGES ? 1.2 : 0.85;
      price = Math.max(1e-3 * scale, Math.min(1e7 * scale, price));
    }
    return polish(best, trials / 10);
  }

  /** Takes only improvements, first to the breach and then to the cost. */
  Member polish(Member start, long trials) {
    schedule.load(start.lanes());
    best = Member.of(schedule);
    if (!limits.isOutOfTime()) {
      walk(0, 1e9 * scale, trials);
    }
    return best;
  }

  /** Returns how many of the trials ended on a feasible schedule. */
  private long walk(double temperature, double breachPrice, long trials) {
    long feasible = 0;
    Score now = schedule.score;
    for (long trial = 0; trial < trials; trial++) {
      moves.propose(temperature == 0);
      Score next = schedule.judge();
      double dearer = next.cost - now.cost;
      if (temperature > 0 && dearer > 1e-9 * scale && dearer < 2 * scale && moves.followUp()) {
        next = schedule.judge();
      }
      double breach = next.breach - now.breach;
      double rise = next.cost - now.cost + (Math.abs(breach) < 1e-12 ? 0 : breachPrice * breach);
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
    Score now = schedule.score;
    if (now.isFeasible()
        ? best.breach() > 0 || now.cost < best.cost() - 1e-9 * scale
        : now.breach < best.breach() - 1e-11) {
      best = Member.of(schedule);
    }
  }
}
