package dev.lotwise.lotsizing.internal.sequencing;

import java.util.Arrays;

/** One product's jobs over all lines, in the order in which they raise its level. */
final class Chain {
  private final Schedule schedule;
  private final int[] next;
  private Lane[] lanes = new Lane[8];
  private int[] places = new int[8];
  private int count;

  Chain(Schedule schedule) {
    this.schedule = schedule;
    next = new int[schedule.lanes.length];
  }

  /** Finds the product's jobs: in running order on each line, and by due period between lines. */
  void gather(int item) {
    count = 0;
    Route[] routes = schedule.routes[item];
    for (int r = 0; r < routes.length; r++) {
      next[r] = find(routes[r], 0);
    }
    while (true) {
      int first = -1;
      for (int r = 0; r < routes.length; r++) {
        if (next[r] >= 0 && (first < 0 || dueOf(routes, r) < dueOf(routes, first))) {
          first = r;
        }
      }
      if (first < 0) {
        return;
      }
      append(schedule.lanes[routes[first].line], next[first]);
      next[first] = find(routes[first], next[first] + 1);
    }
  }

  private int dueOf(Route[] routes, int r) {
    return schedule.lanes[routes[r].line].job(next[r]).due();
  }

  private int find(Route route, int from) {
    Lane lane = schedule.lanes[route.line];
    for (int place = from; place < lane.size(); place++) {
      if (lane.job(place).route().slot == route.slot) {
        return place;
      }
    }
    return -1;
  }

  private void append(Lane lane, int place) {
    if (count == places.length) {
      lanes = Arrays.copyOf(lanes, 2 * count);
      places = Arrays.copyOf(places, 2 * count);
    }
    lanes[count] = lane;
    places[count++] = place;
  }

  int count() {
    return count;
  }

  Job job(int link) {
    return lanes[link].job(places[link]);
  }

  /** Where a lane's job is in the chain. */
  int linkOf(Lane lane, int place) {
    int link = 0;
    while (places[link] != place || !lanes[link].equals(lane)) {
      link++;
    }
    return link;
  }

  /** Adds to a job's quantity, or takes from it. Past the last job there is nothing to change. */
  void add(int link, double quantity) {
    if (link >= 0 && link < count) {
      lanes[link].set(places[link], job(link).withQuantity(job(link).quantity() + quantity));
    }
  }

  /**
   * Gives the ideal level to each job whose cycle touches a span of the product's periods. The
   * others keep the level that they reach.
   */
  void resize(int first, int last) {
    double level = 0;
    for (int link = 0; link < count; link++) {
      Job job = job(link);
      Product product = job.route().product;
      int end = link + 1 < count ? job(link + 1).due() : product.periods;
      double target = job.from() + job.quantity();
      if (job.due() <= last && end >= first) {
        target = end > job.due() ? product.ideal(job.due(), end - 1) : level;
        target = Math.max(target, level + job.route().minLot);
      }
      level += label(link, level, target - level, false);
    }
  }

  /**
   * Brings the jobs' levels into line with their quantities.
   *
   * @param retime whether a job that starts from another level is due when that level runs out
   */
  void relabel(boolean retime) {
    double level = 0;
    for (int link = 0; link < count; link++) {
      level += label(link, level, job(link).quantity(), retime);
    }
  }

  private double label(int link, double from, double wanted, boolean retime) {
    Job job = job(link);
    Route route = job.route();
    Product product = route.product;
    double quantity = route.roundedUp(wanted);
    boolean moved = Math.abs(from - job.from()) > 1e-3 * product.rounding;
    int due = job.due();
    if (product.isFirm() || (retime && moved)) {
      int needed = route.deliverable(product.firstBeyond(from));
      due =
          job.floats() && schedule.routes[route.item].length == 1 ? needed : Math.min(due, needed);
    }
    if (moved
        || due != job.due()
        || Math.abs(quantity - job.quantity()) > 1e-3 * product.rounding
        || (quantity == 0 && job.quantity() != 0)) {
      lanes[link].set(places[link], new Job(route, due, job.floats(), from, quantity));
    }
    return quantity;
  }

  /** Drops the jobs that do nothing, and leaves the others apart. */
  void dropIdle() {
    for (int link = count - 1; link >= 0; link--) {
      dropIfIdle(link);
    }
  }

  private void dropIfIdle(int link) {
    if (job(link).quantity() == 0 && !lanes[link].machine.mayOnlySetUp) {
      lanes[link].remove(places[link]);
    }
  }

  /** Joins neighbours on a line that are one run, and drops the jobs that do nothing. */
  void tidy() {
    for (int link = count - 1; link >= 0; link--) {
      Lane lane = lanes[link];
      int place = places[link];
      Job job = job(link);
      if (link > 0
          && lanes[link - 1].equals(lane)
          && places[link - 1] == place - 1
          && joins(job(link - 1), job)) {
        add(link - 1, job.quantity());
        lane.remove(place);
      } else {
        dropIfIdle(link);
      }
    }
  }

  /**
   * A run that is late on purpose stays apart where quantities are too coarse to make up for it.
   */
  private boolean joins(Job first, Job second) {
    Route route = second.route();
    boolean late = route.product.need(second.due() - 1) > second.from() + route.product.rounding;
    if (late
        && second.due() > first.due()
        && second.quantity() > 0
        && (route.batch > 0 || schedule.lanes[route.line].machine.isRuled)) {
      return false;
    }
    return first.floats() == second.floats() && (first.floats() || first.due() == second.due());
  }
}
