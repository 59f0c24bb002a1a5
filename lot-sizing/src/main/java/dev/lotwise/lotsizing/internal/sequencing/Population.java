package dev.lotwise.lotsizing.internal.sequencing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Annealed schedules that lend one another spans of periods. One annealing settles early on a
 * pattern of cycles, and a pattern that is best for some periods is seldom best for all.
 */
final class Population {
  private final Schedule schedule;
  private final SplittableRandom random;
  private final Chain chain;
  private final List<Member> members = new ArrayList<>();

  Population(Schedule schedule, SplittableRandom random) {
    this.schedule = schedule;
    this.random = random;
    chain = new Chain(schedule);
  }

  void add(Member member) {
    members.add(member);
  }

  Member best() {
    return Collections.min(members, Member.BEST_FIRST);
  }

  /** Drops the worst members beyond a number. */
  void cull(int size) {
    members.sort(Member.BEST_FIRST);
    members.subList(Math.min(size, members.size()), members.size()).clear();
  }

  /**
   * Crosses two members and improves the child, which replaces the first of them if it is better.
   */
  void breed(Supplier<Member> improvement) {
    int parent = random.nextInt(members.size());
    Member donor = members.get(random.nextInt(members.size()));
    int periods = schedule.lanes[0].machine.periods;
    int length = 1 + random.nextInt(Math.max(1, periods / 2));
    int start = random.nextInt(1 - length, periods);
    boolean same = donor.equals(members.get(parent));
    int lag = same || random.nextInt(3) == 0 ? random.nextInt(-3, 4) : 0;
    cross(members.get(parent), donor, start, start + length, lag);
    Member child = improvement.get();
    if (Member.BEST_FIRST.compare(child, members.get(parent)) < 0) {
      members.set(parent, child);
    }
  }

  /** Loads a parent with the donor's jobs, so many periods later, from a period up to another. */
  private void cross(Member parent, Member donor, int start, int end, int lag) {
    List<Lane.Saved> lanes = new ArrayList<>();
    for (int line = 0; line < schedule.lanes.length; line++) {
      Lane.Saved own = parent.lanes().get(line);
      Lane.Saved lent = donor.lanes().get(line);
      List<Job> jobs = new ArrayList<>();
      own.jobs().stream().filter(job -> job.period() < start).forEach(jobs::add);
      lent.jobs().stream()
          .filter(job -> job.period() + lag >= Math.max(0, start) && job.period() + lag < end)
          .forEach(job -> jobs.add(job.withDue(job.due() + lag)));
      own.jobs().stream().filter(job -> job.period() >= end).forEach(jobs::add);
      lanes.add(new Lane.Saved(jobs, own.times()));
    }
    schedule.load(lanes);
    for (int item = 0; item < schedule.routes.length; item++) {
      if (schedule.routes[item].length > 0) {
        int delay = schedule.routes[item][0].delay;
        chain.gather(item);
        chain.resize(start + delay, end + delay);
        chain.tidy();
      }
    }
    schedule.restart();
  }
}
