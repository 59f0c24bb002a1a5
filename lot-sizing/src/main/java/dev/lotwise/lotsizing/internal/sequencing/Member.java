package dev.lotwise.lotsizing.internal.sequencing;

import java.util.Comparator;
import java.util.List;

/** A schedule that has been put aside, with its score. */
record Member(List<Lane.Saved> lanes, double cost, double breach) {
  /** Feasible schedules by cost, and then the others by breach. */
  static final Comparator<Member> BEST_FIRST =
      Comparator.comparingDouble(Member::breach).thenComparingDouble(Member::cost);

  static Member of(Schedule schedule) {
    Score score = schedule.score;
    return new Member(schedule.save(), score.cost, score.isFeasible() ? 0 : score.breach);
  }
}
