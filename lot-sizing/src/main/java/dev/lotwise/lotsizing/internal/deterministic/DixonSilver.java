package dev.lotwise.lotsizing.internal.deterministic;

import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.List;

/**
 * Dixon and Silver (1981), for the items of one line. Period by period, the lot that saves most for
 * each hour takes in its next requirement; then whatever later periods cannot hold is made early,
 * where that costs least. Every remaining requirement is counted with a setup.
 */
final class DixonSilver {
  private static final double ROUNDING = 1e-9;

  private final List<Requirements> items;
  private final List<Bucket> buckets;
  private final int periods;

  /** The setup and holding cost so far of each item's lot in the current period. */
  private final double[] costs;

  DixonSilver(List<Requirements> items, List<Bucket> buckets) {
    this.items = items;
    this.buckets = buckets;
    periods = items.stream().mapToInt(item -> item.lots.size()).max().orElse(0);
    costs = new double[items.size()];
  }

  void run() {
    for (int now = 0; now < periods - 1; now++) {
      for (int i = 0; i < costs.length; i++) {
        costs[i] = now < items.get(i).lots.size() ? items.get(i).lots.get(now).setupCost() : 0;
      }
      boolean moved = true;
      while (moved) {
        moved = extend(now, firstOverload(now).period());
      }
      Overload overload = firstOverload(now);
      while (overload.period() < periods && makeEarly(now, overload)) {
        overload = firstOverload(now);
      }
    }
  }

  private record Overload(int period, double time) {}

  /** The first period by which the later periods together need more than they have. */
  private Overload firstOverload(int now) {
    double excess = 0;
    for (int later = now + 1; later < periods; later++) {
      excess -= slack(later);
      if (excess > ROUNDING) {
        return new Overload(later, excess);
      }
    }
    return new Overload(periods, 0);
  }

  private double slack(int period) {
    double slack = Double.POSITIVE_INFINITY;
    double load = 0;
    for (Requirements item : items) {
      if (period < item.lots.size()) {
        Source lot = item.lots.get(period);
        slack = lot.usesBucket() ? buckets.get(lot.bucket()).capacity() : slack;
        load +=
            item.quantity[period] > 0
                ? lot.setupTime() + lot.unitTime() * item.quantity[period]
                : 0;
      }
    }
    return slack - load;
  }

  /**
   * Extends the lot that saves most for each hour, but not past an overload, which needs the time.
   */
  private boolean extend(int now, int latest) {
    double room = slack(now);
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < costs.length; i++) {
      Requirements item = items.get(i);
      int next = item.nextAfter(now);
      if (next < item.lots.size() && next <= latest && item.quantity[now] > 0) {
        double time = item.lots.get(now).unitTime() * item.quantity[next];
        double saving = item.saving(now, next, costs[i]);
        if (saving >= 0 && time <= room + ROUNDING && saving / Math.max(time, ROUNDING) > most) {
          most = saving / Math.max(time, ROUNDING);
          best = i;
        }
      }
    }
    if (best >= 0) {
      move(best, now, items.get(best).quantity[items.get(best).nextAfter(now)]);
    }
    return best >= 0;
  }

  private boolean makeEarly(int now, Overload overload) {
    double room = slack(now);
    int best = -1;
    double amount = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < costs.length; i++) {
      Requirements item = items.get(i);
      int next = item.nextAfter(now);
      if (next < item.lots.size() && next <= overload.period()) {
        Source lot = item.lots.get(now);
        Source later = item.lots.get(next);
        boolean newLot = item.quantity[now] == 0;
        double time = room - (newLot ? lot.setupTime() : 0);
        double moved = Math.min(time / lot.unitTime(), overload.time() / later.unitTime());
        boolean whole = moved >= item.quantity[next] * (1 - 1e-12);
        moved = whole ? item.quantity[next] : moved;
        double freed = moved * later.unitTime() + (whole ? later.setupTime() : 0);
        double cost =
            moved * item.earlyCost(now, next)
                + (newLot ? lot.setupCost() : 0)
                - (whole ? later.setupCost() : 0);
        if (time > ROUNDING && freed > 0 && cost / freed < least) {
          least = cost / freed;
          best = i;
          amount = moved;
        }
      }
    }
    if (best >= 0) {
      move(best, now, amount);
    }
    return best >= 0;
  }

  private void move(int i, int now, double amount) {
    Requirements item = items.get(i);
    int next = item.nextAfter(now);
    costs[i] += amount * item.earlyCost(now, next);
    item.move(next, now, amount);
  }
}
