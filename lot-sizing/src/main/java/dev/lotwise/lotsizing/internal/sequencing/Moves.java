package dev.lotwise.lotsizing.internal.sequencing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Draws trials: one move or a few, near one period of one line. */
final class Moves {
  private final Focus focus;
  private final CycleMoves cycles;
  private final JobMoves jobs;

  /** Each move as many times as its weight. */
  private final List<Runnable> usual = new ArrayList<>();

  private final List<Runnable> discrete = new ArrayList<>();

  Moves(Schedule schedule, SplittableRandom random) {
    focus = new Focus(schedule, random);
    cycles = new CycleMoves(schedule, focus);
    jobs = new JobMoves(schedule, focus);
    add(cycles::insert, 8, 2);
    add(cycles::remove, 6, 2);
    add(cycles::reschedule, 12, 3);
    add(cycles::carry, 10, 1);
    add(cycles::repeat, 10, 1);
    add(cycles::respace, 8, 1);
    add(cycles::exchange, 5, 1);
    add(cycles::slide, 8, 1);
    add(jobs::swap, 3, 15);
    add(jobs::reorder, 10, 35);
    add(jobs::split, 3, 20);
    add(jobs::detour, 2, 0);
    add(jobs::retime, 4, 2);
    add(jobs::transfer, 12, 16);
  }

  /**
   * Adds to a trial that has been judged: jobs that it has pushed earlier take over the demand of
   * those periods. Returns whether that changes anything.
   */
  boolean followUp() {
    return !focus.isDiscrete() && cycles.advance();
  }

  private void add(Runnable move, int weight, int discreteWeight) {
    usual.addAll(Collections.nCopies(weight, move));
    discrete.addAll(Collections.nCopies(discreteWeight, move));
  }

  /**
   * Makes a trial.
   *
   * @param fine whether to change mainly quantities
   */
  void propose(boolean fine) {
    focus.wander();
    if (focus.lane.machine.routes.isEmpty()) {
      return;
    }
    List<Runnable> choice = focus.isDiscrete() ? discrete : usual;
    do {
      if (focus.lane.size() == 0) {
        cycles.insert();
      } else if (fine && focus.oneIn(2)) {
        jobs.transfer();
      } else {
        choice.get(focus.random.nextInt(choice.size())).run();
      }
    } while (focus.oneIn(5));
  }
}
