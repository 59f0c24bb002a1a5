package dev.lotwise.lotsizing.internal.sequencing;

import java.util.Arrays;
import java.util.List;

/** Changes to when products are made. The jobs concerned get their ideal quantities. */
final class CycleMoves {
  private final Schedule schedule;
  private final Focus focus;
  private final Chain chain;

  /** The products to size anew, each with the span of its periods that has changed. */
  private final int[] items;

  private final int[] firsts;
  private final int[] lasts;
  private int changed;

  CycleMoves(Schedule schedule, Focus focus) {
    this.schedule = schedule;
    this.focus = focus;
    chain = new Chain(schedule);
    items = new int[schedule.products.size()];
    firsts = new int[items.length];
    lasts = new int[items.length];
  }

  void insert() {
    Route route = anyRoute();
    put(route, focus.gapFor(route, route, focus.period), due(focus.period));
    resize();
  }

  void remove() {
    int place = focus.placeIn(focus.period);
    for (int left = focus.oneIn(2) ? 1 : focus.length(place); left > 0; left--) {
      take(focus.lane, place);
    }
    resize();
  }

  /** Takes a job to a period nearby, or to another line. */
  void reschedule() {
    Route route = focus.anyRoute(take(focus.lane, focus.placeIn(focus.period)));
    int period = focus.nearPeriod();
    put(route, focus.gapFor(route, route, period), due(period));
    resize();
  }

  /** Takes some neighbours to a period nearby. */
  void carry() {
    int from = focus.placeIn(focus.period);
    Route[] block = new Route[focus.length(from)];
    for (int k = 0; k < block.length; k++) {
      block[k] = take(focus.lane, from).route();
    }
    putAll(block, focus.nearPeriod());
  }

  /** Repeats some neighbours of any period here, since their changeovers have proved cheap. */
  void repeat() {
    Lane lane = focus.lane;
    int from = focus.random.nextInt(lane.size());
    Route[] block = new Route[focus.length(from)];
    Arrays.setAll(block, k -> lane.job(from + k).route());
    for (Route route : block) {
      if (!focus.oneIn(3)) {
        takeNearest(route, focus.period + route.delay);
      }
    }
    putAll(block, focus.period);
  }

  /** Makes two jobs of one, or one of two. */
  void respace() {
    Job job = take(focus.lane, focus.placeIn(focus.period));
    Route route = job.route();
    int period = focus.nearPeriod();
    if (focus.oneIn(2)) {
      takeNearest(route, period + route.delay);
    } else {
      int other = focus.nearPeriod();
      put(route, focus.gapFor(route, route, other), due(other));
    }
    put(route, focus.gapFor(route, route, period), due(period));
    resize();
  }

  /** Two jobs change places and due periods. */
  void exchange() {
    Lane lane = focus.lane;
    int one = focus.placeIn(focus.period);
    Job first = lane.job(one);
    Route forth = focus.anyRoute(first);
    Lane target = schedule.lanes[forth.line];
    int other = Math.min(target.size() - 1, focus.gapIn(target, focus.nearPeriod()));
    if (other < 0 || !forth.delivers() || (other == one && target.equals(lane))) {
      return;
    }
    Job second = target.job(other);
    for (Route back : schedule.routes[second.route().item]) {
      if (back.line == first.route().line) {
        take(target, other);
        put(forth, other, second.period());
        take(lane, one);
        put(back, one, first.period());
      }
    }
    resize();
  }

  /** Makes some neighbours due a period earlier or later. */
  void slide() {
    int from = focus.placeIn(focus.period);
    int step = focus.oneIn(2) ? 1 : -1;
    for (int place = from + focus.length(from) - 1; place >= from; place--) {
      makeDue(focus.lane, place, focus.lane.job(place).period() + step);
    }
    resize();
  }

  /** Lets jobs that run early serve those periods too. Returns whether there were any. */
  boolean advance() {
    for (Lane lane : schedule.lanes) {
      lane.forEachEarly(this::makeDue);
    }
    boolean any = changed > 0;
    resize();
    return any;
  }

  private void makeDue(Lane lane, int place, int period) {
    Job job = lane.job(place);
    note(job);
    lane.set(place, job.withDue(period + job.route().delay));
    note(lane.job(place));
  }

  private Route anyRoute() {
    List<Route> routes = focus.lane.machine.routes;
    return routes.get(focus.random.nextInt(routes.size()));
  }

  /** A job is at times due later than it runs, when that period is full. */
  private int due(int period) {
    return focus.oneIn(4) ? period + 1 : period;
  }

  private void putAll(Route[] block, int period) {
    int gap = focus.gapFor(block[0], block[block.length - 1], period);
    int later = focus.oneIn(2) ? block.length : focus.random.nextInt(block.length);
    for (int k = block.length - 1; k >= 0; k--) {
      put(block[k], gap, k < later ? period : period + 1);
    }
    resize();
  }

  private void put(Route route, int gap, int period) {
    if (route.delivers()) {
      Lane lane = schedule.lanes[route.line];
      Job job =
          new Job(route, route.deliverable(period + route.delay), lane.machine.keepsState, 0, 0);
      lane.insert(gap, job);
      note(job);
    }
  }

  private Job take(Lane lane, int place) {
    Job job = lane.remove(place);
    note(job);
    return job;
  }

  private void takeNearest(Route route, int due) {
    Lane lane = schedule.lanes[route.line];
    int nearest = -1;
    int least = Integer.MAX_VALUE;
    for (int place = 0; place < lane.size(); place++) {
      Job job = lane.job(place);
      if (job.route().slot == route.slot && Math.abs(job.due() - due) < least) {
        least = Math.abs(job.due() - due);
        nearest = place;
      }
    }
    if (least <= route.product.cycle) {
      take(lane, nearest);
    }
  }

  private void note(Job job) {
    int k = 0;
    while (k < changed && items[k] != job.route().item) {
      k++;
    }
    boolean known = k < changed;
    items[k] = job.route().item;
    firsts[k] = known ? Math.min(firsts[k], job.due()) : job.due();
    lasts[k] = known ? Math.max(lasts[k], job.due()) : job.due();
    changed += known ? 0 : 1;
  }

  private void resize() {
    for (int k = 0; k < changed; k++) {
      chain.gather(items[k]);
      chain.resize(firsts[k], lasts[k]);
      chain.tidy();
    }
    changed = 0;
  }
}
