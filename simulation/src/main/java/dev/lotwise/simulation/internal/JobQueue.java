package dev.lotwise.simulation.internal;

import dev.lotwise.model.Line;
import dev.lotwise.model.State;
import dev.lotwise.simulation.internal.Job.Task;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The released jobs of a line, in running order. */
final class JobQueue {
  private final Line line;

  /** The queue runs from head to just before tail; the other jobs are spare. */
  private Job[] jobs = {};

  private int head;
  private int tail;

  JobQueue(Line line) {
    this.line = line;
  }

  void clear() {
    head = 0;
    tail = 0;
  }

  Job add(Task task, Route route, int plannedPeriod, int occurrence, double quantity) {
    if (tail == jobs.length) {
      Job[] old = jobs;
      jobs = new Job[2 * tail + 1];
      Arrays.setAll(jobs, place -> place < old.length ? old[place] : new Job(route));
    }
    Job job = jobs[tail++];
    job.reset(task, route, plannedPeriod, occurrence, quantity);
    return job;
  }

  boolean isEmpty() {
    return head == tail;
  }

  Job first() {
    return jobs[head];
  }

  void removeFirst() {
    if (++head == tail) {
      clear();
    }
  }

  List<Job> all() {
    return Arrays.asList(jobs).subList(head, tail);
  }

  /**
   * When the first job's setup pauses in a period. A setup-only lot from an earlier period pauses
   * with the one that continues it in this period.
   */
  double pauseIn(int period) {
    int item = first().route.item();
    for (int place = head; place < tail; place++) {
      Job job = jobs[place];
      if (job.task != Task.SETUP_ONLY || job.route.item() != item) {
        break;
      }
      if (job.plannedPeriod == period) {
        return job.until;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Whether a lot that joined the queue now would make the first units after a setup. */
  boolean wouldFollowSetup(String item, SetupState setup) {
    String predecessor = setup.item();
    boolean hasRun = setup.made() > 0;
    for (Job job : all()) {
      String next = itemAfter(job);
      hasRun = job.task == Task.RUN || (hasRun && Objects.equals(next, predecessor));
      predecessor = next;
    }
    return line.needsSetup(predecessor, item) || !hasRun;
  }

  /** Adds what can be seen of the lots to a list. */
  void observe(SetupState setup, int period, List<State.Job> seen) {
    String predecessor = setup.item();
    for (Job job : all()) {
      if (job.task != Task.SHUTDOWN) {
        seen.add(job.observe(line, predecessor, period));
      }
      predecessor = itemAfter(job);
    }
  }

  private static @Nullable String itemAfter(Job job) {
    return job.task == Task.SHUTDOWN ? null : job.route.routing().item();
  }
}
