package dev.lotwise.lotsizing.internal.sequencing;

/** Changes to the order of jobs as they are, and to their quantities and times. */
final class JobMoves {
  private final Schedule schedule;
  private final Focus focus;
  private final Chain chain;
  private final Amounts amounts;

  JobMoves(Schedule schedule, Focus focus) {
    this.schedule = schedule;
    this.focus = focus;
    chain = new Chain(schedule);
    amounts = new Amounts(schedule, focus.random);
  }

  void swap() {
    Lane lane = focus.lane;
    int one = focus.placeIn(focus.period);
    int other = focus.nearPlace(one, lane.size() - 1);
    Job first = lane.job(one);
    Job second = lane.job(other);
    lane.set(other, first);
    lane.set(one, second);
    relabel(first.route());
    relabel(second.route());
  }

  /** Takes a few neighbours elsewhere in the order. */
  void reorder() {
    Lane lane = focus.lane;
    int from = focus.placeIn(focus.period);
    Job[] block = new Job[focus.length(from)];
    for (int k = 0; k < block.length; k++) {
      block[k] = lane.remove(from);
    }
    int to = focus.nearPlace(from, lane.size());
    boolean reversed = block.length > 1 && focus.oneIn(6);
    for (int k = 0; k < block.length; k++) {
      lane.insert(reversed ? to : to + k, block[k]);
    }
    for (Job job : block) {
      relabel(job.route());
    }
  }

  /** Takes a part of a job elsewhere. */
  void split() {
    Lane lane = focus.lane;
    int place = focus.placeIn(focus.period);
    Job job = lane.job(place);
    Route route = focus.anyRoute(job);
    Lane target = schedule.lanes[route.line];
    double amount =
        Math.min(
            job.quantity(), job.route().roundedUp(Math.abs(amounts.of(lane, focus.period, job))));
    lane.set(place, job.withQuantity(job.quantity() - amount));
    int period = focus.nearPeriod();
    int gap =
        target.equals(lane) && focus.oneIn(2)
            ? focus.nearPlace(place, lane.size())
            : focus.gapFor(route, route, period);
    target.insert(
        gap,
        new Job(
            route, route.deliverable(period + route.delay), target.machine.keepsState, -1, amount));
    relabel(route);
  }

  /** Sets the line up for a product that it then does not make, on the way to another. */
  void detour() {
    Machine machine = focus.lane.machine;
    Route route = machine.routes.get(focus.random.nextInt(machine.routes.size()));
    if (machine.mayOnlySetUp) {
      Job job = new Job(route, route.deliverable(focus.period + route.delay), true, -1, 0);
      focus.lane.insert(focus.gapFor(route, route, focus.period), job);
      relabel(route);
    }
  }

  /** Changes how long a period may be, when a job is due, or whether it floats. */
  void retime() {
    Lane lane = focus.lane;
    Machine machine = lane.machine;
    int period = focus.period;
    if ((machine.maxTime[period] > machine.regularTime[period] || machine.risk.matters())
        && focus.oneIn(2)) {
      lane.setTime(period, amounts.time(lane, period));
      return;
    }
    int place = focus.placeIn(period);
    Job job = lane.job(place);
    Route route = job.route();
    if (machine.keepsState && machine.paysToBeEarly && focus.oneIn(2)) {
      int due = route.deliverable(focus.nearPeriod() + route.delay);
      lane.set(place, new Job(route, due, !job.floats(), job.from(), job.quantity()));
    } else {
      lane.set(place, job.withDue(job.due() + (focus.oneIn(2) ? 1 : -1)));
    }
    relabel(route);
  }

  /** Moves a quantity between two jobs of a product, and at times as much time back for another. */
  void transfer() {
    Lane lane = focus.lane;
    int period = focus.period;
    int place = focus.placeIn(period);
    Job job = lane.job(place);
    double time = transfer(place, amounts.of(lane, period, job)) * job.route().unitTime[period];
    if (focus.oneIn(3) && lane.size() > 0) {
      int other = focus.placeIn(focus.oneIn(2) ? period : focus.nearPeriod());
      double unitTime = lane.job(other).route().unitTime[period];
      transfer(other, unitTime > 0 ? -time / unitTime : 0);
    }
  }

  private double transfer(int place, double wanted) {
    Job job = focus.lane.job(place);
    if (!job.route().delivers()) {
      return 0;
    }
    chain.gather(job.route().item);
    int link = chain.linkOf(focus.lane, place);
    int other = link > 0 && focus.oneIn(2) ? link - 1 : link + 1;
    double spare = other < chain.count() ? chain.job(other).quantity() : Double.POSITIVE_INFINITY;
    double amount = Math.copySign(job.route().roundedUp(Math.abs(wanted)), wanted);
    amount = Math.max(-job.quantity(), Math.min(spare, amount));
    chain.add(link, amount);
    chain.add(other, -amount);
    chain.relabel(focus.oneIn(2));
    chain.tidy();
    return amount;
  }

  private void relabel(Route route) {
    chain.gather(route.item);
    boolean mayBeLate = !route.product.isFirm() && (route.batch > 0 || focus.lane.machine.isRuled);
    chain.relabel(!mayBeLate || focus.oneIn(2));
    chain.tidy();
  }
}
