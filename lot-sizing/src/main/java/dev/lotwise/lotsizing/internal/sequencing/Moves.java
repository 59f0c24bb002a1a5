package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.model.Setups;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Random trial changes to a schedule, each near one period of one line. */
final class Moves {
  private final Schedule schedule;
  private final SplittableRandom random;
  private final Chain chain;
  private final Amounts amounts;
  private Lane lane;
  private int period;

  Moves(Schedule schedule, SplittableRandom random) {
    this.schedule = schedule;
    this.random = random;
    chain = new Chain(schedule);
    amounts = new Amounts(schedule, random);
    lane = schedule.lanes[0];
  }

  /**
   * Makes a trial.
   *
   * @param fine whether to change mainly quantities
   */
  void propose(boolean fine) {
    lane = schedule.lanes[random.nextInt(schedule.lanes.length)];
    period = random.nextInt(lane.machine.periods);
    if (lane.machine.routes.isEmpty()) {
      return;
    }
    do {
      move(fine && oneIn(2) ? 99 : random.nextInt(100));
    } while (oneIn(5));
  }

  private void move(int draw) {
    boolean discrete = lane.machine.line.kind() == Setups.Kind.DISCRETE;
    if (lane.size() == 0 || draw < (discrete ? 2 : 12)) {
      insert();
    } else if (draw < (discrete ? 4 : 20)) {
      remove();
    } else if (draw < (discrete ? 8 : 36)) {
      reschedule();
    } else if (draw < (discrete ? 10 : 44)) {
      exchange(true);
    } else if (draw < (discrete ? 45 : 66)) {
      reorder();
    } else if (draw < (discrete ? 60 : 74)) {
      exchange(false);
    } else if (draw < (discrete ? 80 : 78)) {
      split();
    } else if (draw < 82) {
      retime();
    } else {
      transfer();
    }
  }

  /** A new job, with ideal quantities for it and the one before. */
  private void insert() {
    Route route = lane.machine.routes.get(random.nextInt(lane.machine.routes.size()));
    if (route.lastPeriod >= 0) {
      int due = put(route, period);
      resize(route, due, due);
    }
  }

  private int put(Route route, int inPeriod) {
    Lane target = schedule.lanes[route.line];
    int due = route.deliverable(inPeriod + route.delay + (oneIn(4) ? 1 : 0));
    target.insert(gapIn(target, inPeriod), new Job(route, due, target.machine.keepsState, 0, 0));
    return due;
  }

  private void remove() {
    Job job = lane.remove(placeIn(period));
    resize(job.route(), job.due(), job.due());
  }

  /** Takes a job to a period nearby, or to another line, and sizes it anew. */
  private void reschedule() {
    Job job = lane.remove(placeIn(period));
    int due = put(anyRoute(job), near(period));
    resize(job.route(), Math.min(due, job.due()), Math.max(due, job.due()));
  }

  /** Two jobs change places, and with them either their due periods or nothing else. */
  private void exchange(boolean resizes) {
    int one = placeIn(period);
    Lane otherLane = resizes ? schedule.lanes[anyRoute(lane.job(one)).line] : lane;
    if (otherLane.size() == 0) {
      return;
    }
    int other =
        resizes
            ? Math.min(otherLane.size() - 1, gapIn(otherLane, near(period)))
            : Math.max(0, Math.min(lane.size() - 1, one + step()));
    Job first = lane.job(one);
    Job second = otherLane.job(other);
    Route firstRoute = routeOn(otherLane, first);
    Route secondRoute = routeOn(lane, second);
    if (firstRoute == null || secondRoute == null) {
      return;
    }
    Job forth = resizes ? inPlaceOf(second, firstRoute) : first;
    Job back = resizes ? inPlaceOf(first, secondRoute) : second;
    otherLane.set(other, forth);
    lane.set(one, back);
    if (resizes) {
      resize(firstRoute, Math.min(first.due(), forth.due()), Math.max(first.due(), forth.due()));
      resize(secondRoute, Math.min(second.due(), back.due()), Math.max(second.due(), back.due()));
    } else {
      relabel(firstRoute);
      relabel(secondRoute);
    }
  }

  private static Job inPlaceOf(Job job, Route route) {
    return new Job(
        route, route.deliverable(job.due() - job.route().delay + route.delay), job.floats(), 0, 0);
  }

  /** Takes a few neighbours elsewhere in the order, as they are. */
  private void reorder() {
    int from = placeIn(period);
    int length = Math.min(lane.size() - from, oneIn(2) ? 1 : 2 + random.nextInt(3));
    int to = Math.max(0, Math.min(lane.size() - length, from + step()));
    Job[] block = new Job[length];
    for (int k = 0; k < length; k++) {
      block[k] = lane.remove(from);
    }
    boolean reversed = length > 1 && oneIn(4);
    for (int k = 0; k < length; k++) {
      lane.insert(reversed ? to : to + k, block[k]);
    }
    for (Job job : block) {
      relabel(job.route());
    }
  }

  /** Takes a part of a job elsewhere, or just visits its setup on the way to another. */
  private void split() {
    int place = placeIn(period);
    Job job = lane.job(place);
    Route route = anyRoute(job);
    Lane target = schedule.lanes[route.line];
    double amount =
        oneIn(4) && target.machine.mayOnlySetUp
            ? 0
            : job.route().roundedUp(Math.abs(amounts.of(lane, period, job)));
    amount = Math.min(amount, job.quantity());
    lane.set(place, job.withQuantity(job.quantity() - amount));
    int to = near(period);
    int gap =
        target.equals(lane) && oneIn(2)
            ? Math.max(0, Math.min(lane.size(), place + step()))
            : gapIn(target, to);
    target.insert(
        gap,
        new Job(route, route.deliverable(to + route.delay), target.machine.keepsState, -1, amount));
    relabel(route);
  }

  /** Changes when a job is due, whether it floats, or how long a period may be. */
  private void retime() {
    Machine machine = lane.machine;
    if ((machine.maxTime[period] > machine.regularTime[period] || machine.risk.matters())
        && oneIn(2)) {
      lane.setTime(period, amounts.time(lane, period));
      return;
    }
    int place = placeIn(period);
    Job job = lane.job(place);
    if (machine.keepsState && machine.paysToBeEarly && oneIn(2)) {
      int due = job.route().deliverable(near(period) + job.route().delay);
      lane.set(place, new Job(job.route(), due, !job.floats(), job.from(), job.quantity()));
    } else {
      lane.set(place, job.withDue(job.due() + (oneIn(2) ? 1 : -1)));
    }
    if (oneIn(2)) {
      resize(job.route(), job.due() - 1, job.due() + 1);
    } else {
      relabel(job.route());
    }
  }

  /** Moves a quantity between two jobs of a product, and at times as much time back for another. */
  private void transfer() {
    int place = placeIn(period);
    Job job = lane.job(place);
    double time = transfer(place, amounts.of(lane, period, job)) * job.route().unitTime[period];
    if (oneIn(3) && lane.size() > 0) {
      int other = placeIn(oneIn(2) ? period : near(period));
      double unitTime = lane.job(other).route().unitTime[period];
      transfer(other, unitTime > 0 ? -time / unitTime : 0);
    }
  }

  private double transfer(int place, double wanted) {
    Job job = lane.job(place);
    chain.gather(job.route().item);
    int link = chain.linkOf(lane, place);
    int other = link > 0 && oneIn(2) ? link - 1 : link + 1;
    double spare = other < chain.count() ? chain.job(other).quantity() : Double.POSITIVE_INFINITY;
    double amount = Math.copySign(job.route().roundedUp(Math.abs(wanted)), wanted);
    amount = Math.max(-job.quantity(), Math.min(spare, amount));
    chain.add(link, amount);
    chain.add(other, -amount);
    chain.relabel(oneIn(2));
    chain.tidy();
    return amount;
  }

  private void resize(Route route, int first, int last) {
    chain.gather(route.item);
    chain.resize(first, last);
    chain.tidy();
  }

  private void relabel(Route route) {
    chain.gather(route.item);
    chain.relabel(true);
    chain.tidy();
  }

  private Route anyRoute(Job job) {
    Route[] routes = schedule.routes[job.route().item];
    return routes.length == 1 ? routes[0] : routes[random.nextInt(routes.length)];
  }

  private @Nullable Route routeOn(Lane target, Job job) {
    for (Route route : schedule.routes[job.route().item]) {
      if (schedule.lanes[route.line].equals(target)) {
        return route;
      }
    }
    return null;
  }

  /** A job that runs in a period, or next to it. */
  private int placeIn(int inPeriod) {
    int last = lane.lastPlace(inPeriod);
    int first = Math.min(last, lane.shift(inPeriod).job + (oneIn(3) ? 0 : 1));
    return Math.max(0, Math.min(lane.size() - 1, first + random.nextInt(last - first + 1)));
  }

  /** A place at which a new job would run in a period. */
  private int gapIn(Lane target, int inPeriod) {
    int first = target.shift(inPeriod).job + 1;
    return Math.min(target.size(), first + random.nextInt(target.lastPlace(inPeriod) + 2 - first));
  }

  private int near(int inPeriod) {
    int reach = lane.machine.line.kind() == Setups.Kind.DISCRETE ? 12 : oneIn(4) ? 3 : 1;
    return Math.max(
        0, Math.min(lane.machine.periods - 1, inPeriod + random.nextInt(-reach, reach + 1)));
  }

  /** A number of places, forwards or back, more often few than many. */
  private int step() {
    int step = 1 + random.nextInt(oneIn(2) ? 3 : 10);
    return oneIn(2) ? step : -step;
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }
}
