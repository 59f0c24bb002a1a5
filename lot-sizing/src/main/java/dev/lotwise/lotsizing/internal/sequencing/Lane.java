package dev.lotwise.lotsizing.internal.sequencing;

import java.util.Arrays;
import java.util.List;

/**
 * A line's jobs in running order, and a trial change to them. Only the periods that the change can
 * reach are filled again.
 */
final class Lane {
  /** Takes a change in a route's output. */
  interface Output {
    void add(Route route, int period, double quantity);
  }

  /** Takes a job whose run begins in a period before it is due. */
  interface Early {
    void begins(Lane lane, int place, int period);
  }

  /** The jobs, and the time that each period may use. */
  record Saved(List<Job> jobs, List<Double> times) {}

  final Machine machine;
  private final Shift[] shifts;
  private final Shift[] trials;
  private final double[] times;
  private Job[] kept = new Job[16];
  private Job[] jobs = new Job[16];
  private int keptSize;
  private int size;

  /** How many jobs at the head and at the tail the trial has left alone. */
  private int head;

  private int tail;

  private boolean edited;
  private int retimed = -1;
  private double keptTime;
  private int firstFilled;
  private int lastFilled;

  Lane(Machine machine) {
    this.machine = machine;
    shifts = new Shift[machine.periods];
    trials = new Shift[machine.periods];
    times = new double[machine.periods];
    Arrays.setAll(shifts, t -> new Shift(machine, t));
    Arrays.setAll(trials, t -> new Shift(machine, t));
    Arrays.setAll(
        times, t -> machine.overtimeCost[t] > 0 ? machine.regularTime[t] : machine.maxTime[t]);
  }

  int size() {
    return size;
  }

  Job job(int place) {
    return jobs[place];
  }

  /** A period as it was before the trial. */
  Shift shift(int period) {
    return shifts[period];
  }

  /** The place of the last job that a period reaches, before the trial. */
  int lastPlace(int period) {
    return period + 1 < shifts.length ? shifts[period + 1].job : keptSize - 1;
  }

  /** About what changeovers cost more with jobs from one route to another at a place. */
  double detour(int gap, Route first, Route last) {
    int before = gap == 0 ? machine.line.opening() : jobs[gap - 1].route().slot;
    double entry = machine.setupCost(before, first.slot, 0);
    if (gap == size) {
      return entry;
    }
    int after = jobs[gap].route().slot;
    return entry + machine.setupCost(last.slot, after, 0) - machine.setupCost(before, after, 0);
  }

  /** Tries another time for a period; once in a trial. */
  void setTime(int period, double time) {
    if (retimed < 0) {
      retimed = period;
      keptTime = times[period];
      times[period] = Math.max(0, Math.min(machine.maxTime[period], time));
    }
  }

  /** Lets every period use all its overtime. Call {@link #restart} next. */
  void allowOvertime() {
    System.arraycopy(machine.maxTime, 0, times, 0, times.length);
  }

  void set(int place, Job job) {
    jobs[place] = job;
    touch(place, place + 1);
  }

  void insert(int place, Job job) {
    if (size == jobs.length) {
      jobs = Arrays.copyOf(jobs, 2 * size);
      kept = Arrays.copyOf(kept, 2 * size);
    }
    System.arraycopy(jobs, place, jobs, place + 1, size++ - place);
    set(place, job);
  }

  Job remove(int place) {
    Job job = jobs[place];
    System.arraycopy(jobs, place + 1, jobs, place, --size - place);
    touch(place, place);
    return job;
  }

  private void touch(int from, int to) {
    head = Math.min(head, from);
    tail = Math.min(tail, size - to);
    edited = true;
  }

  /** Adds what the trial changes to a score and to the output. */
  void judge(Score score, Output output) {
    int period = shifts.length - 1;
    while (period > Math.max(0, retimed) && (!edited || shifts[period].job > keptSize - tail)) {
      period--;
    }
    lastFilled = edited || retimed >= 0 ? period : -1;
    firstFilled = 0;
    for (period = lastFilled; period >= 0; period--) {
      Shift trial = trials[period];
      Shift old = shifts[period];
      fill(
          trial,
          period,
          period == lastFilled ? shifts : trials,
          period == lastFilled ? size - keptSize : 0);
      score.cost += trial.score.cost - old.score.cost;
      score.breach += trial.score.breach - old.score.breach;
      report(old.lots, period, -1, output);
      report(trial.lots, period, 1, output);
      if (trial.job < head && trial.leavesTheSameAs(old) && (retimed < 0 || period <= retimed)) {
        firstFilled = period;
        break;
      }
    }
    score.breach += edited ? debt(jobs, size) - debt(kept, keptSize) : 0;
  }

  private void fill(Shift shift, int period, Shift[] later, int displacement) {
    if (period + 1 < later.length) {
      shift.continueFrom(later[period + 1], displacement);
    } else {
      shift.job = size - 1;
      shift.rest = size == 0 ? 0 : jobs[size - 1].quantity();
      shift.setupPlaced = 0;
    }
    shift.fill(jobs, times[period]);
  }

  private static void report(Pieces lots, int period, int sign, Output output) {
    for (int k = 0; k < lots.count(); k++) {
      if (lots.quantity(k) > 0) {
        output.add(lots.route(k), period, sign * lots.quantity(k));
      }
    }
  }

  /** The breach if the line changes over, or the horizon ends, short of the opening minimum lot. */
  private double debt(Job[] order, int count) {
    double owed = machine.line.owed();
    int k = 0;
    for (; owed > 0 && k < count && order[k].route().slot == machine.line.opening(); k++) {
      owed -= order[k].quantity() + order[k].route().product.rounding;
    }
    return owed > 0 && (k < count || machine.line.endsCampaigns())
        ? owed / machine.routes.get(machine.line.opening()).product.rate
        : 0;
  }

  /** Reports the jobs that the trial just judged has pushed to before they are due. */
  void forEachEarly(Early early) {
    for (int period = firstFilled; period <= lastFilled; period++) {
      Shift shift = trials[period];
      int first = Math.max(0, shift.rest > 0 ? shift.job + 1 : shift.job);
      int last =
          period == lastFilled
              ? lastPlace(period) + size - keptSize
              : trials[period + 1].job - (trials[period + 1].rest > 0 ? 0 : 1);
      for (int place = first; place <= last; place++) {
        if (jobs[place].period() > period && jobs[place].quantity() > 0) {
          early.begins(this, place, period);
        }
      }
    }
  }

  void keep() {
    for (int period = firstFilled; period <= lastFilled; period++) {
      Shift old = shifts[period];
      shifts[period] = trials[period];
      trials[period] = old;
    }
    for (int period = lastFilled + 1; size != keptSize && period < shifts.length; period++) {
      shifts[period].job += size - keptSize;
    }
    if (edited) {
      System.arraycopy(jobs, head, kept, head, size - head);
    }
    keptSize = size;
    settle();
  }

  void undo() {
    if (edited) {
      System.arraycopy(kept, head, jobs, head, keptSize - head);
    }
    if (retimed >= 0) {
      times[retimed] = keptTime;
    }
    size = keptSize;
    settle();
  }

  private void settle() {
    head = size;
    tail = size;
    edited = false;
    retimed = -1;
  }

  /** Keeps the trial, fills every period anew, and adds the whole to a score and to the output. */
  void restart(Score score, Output output) {
    System.arraycopy(jobs, 0, kept, 0, size);
    keptSize = size;
    settle();
    for (int period = shifts.length - 1; period >= 0; period--) {
      Shift shift = shifts[period];
      fill(shift, period, shifts, 0);
      score.cost += shift.score.cost;
      score.breach += shift.score.breach;
      report(shift.lots, period, 1, output);
    }
    score.breach += debt(jobs, size);
  }

  Saved save() {
    return new Saved(List.of(Arrays.copyOf(jobs, size)), Arrays.stream(times).boxed().toList());
  }

  /** Call {@link #restart} next. */
  void load(Saved saved) {
    size = 0;
    saved.jobs().forEach(job -> insert(size, job));
    Arrays.setAll(times, saved.times()::get);
  }
}
