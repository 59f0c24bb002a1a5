package dev.lotwise.lotsizing.internal.deterministic;

import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An item's net requirements on one line, for each lot that the line could make. */
final class Requirements {
  final ItemWindow item;
  final List<Source> lots;

  /** What each lot makes. It starts as lot for lot, and a rule moves quantities earlier. */
  final double[] quantity;

  Requirements(ItemWindow item, double[] safetyStock) {
    this.item = item;
    lots =
        item.lots().stream()
            .collect(
                Collectors.groupingBy(
                    lot -> Objects.requireNonNull(lot.line()), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .min(Comparator.comparingDouble(this::costOn))
            .orElse(List.of());
    quantity = new double[lots.size()];
    double covered = 0;
    for (int k = 0; k < quantity.length; k++) {
      int t = lots.get(k).delivery();
      double needed = item.meanDemand(t) + safetyStock[t] - item.base(t);
      if (needed > covered + 1e-11 * item.meanDemand(t)) {
        quantity[k] = needed - covered;
        covered = needed;
      }
    }
  }

  /** The cost per period of economic order quantities on a line. */
  private double costOn(List<Source> line) {
    double rate = item.meanDemand(item.periods() - 1) / item.periods();
    return line.get(0).unitCost() * rate
        + Math.sqrt(2 * line.get(0).setupCost() * item.holdingCost(0) * rate);
  }

  /** What a unit of a later lot costs more if it is made with an earlier one. */
  double earlyCost(int early, int late) {
    double cost = lots.get(early).unitCost() - lots.get(late).unitCost();
    for (int t = lots.get(early).delivery(); t < lots.get(late).delivery(); t++) {
      cost += item.holdingCost(t);
    }
    return cost;
  }

  void move(int late, int early, double amount) {
    quantity[early] += amount;
    quantity[late] -= amount;
  }

  /** The first lot after one that still makes something, or the number of lots. */
  int nextAfter(int lot) {
    int next = lot + 1;
    while (next < quantity.length && quantity[next] == 0) {
      next++;
    }
    return next;
  }

  /**
   * Silver and Meal (1973): a lot takes in the next requirement while that lowers its cost per
   * period.
   */
  void silverMeal() {
    for (int lot = nextAfter(-1); lot < quantity.length; lot = nextAfter(lot)) {
      double cost = lots.get(lot).setupCost();
      for (int next = nextAfter(lot);
          next < quantity.length && saving(lot, next, cost) >= 0;
          next = nextAfter(lot)) {
        cost += quantity[next] * earlyCost(lot, next);
        move(next, lot, quantity[next]);
      }
    }
  }

  /**
   * By how much the cost per period of a lot, so far {@code cost}, falls if it takes in a later
   * one.
   */
  double saving(int lot, int next, double cost) {
    return cost / (next - lot) - (cost + quantity[next] * earlyCost(lot, next)) / (next - lot + 1);
  }

  /** Wagner and Whitin (1958): the shortest path through the periods in which stock runs out. */
  void wagnerWhitin() {
    int size = quantity.length;
    double[] least = new double[size + 1];
    int[] end = new int[size];
    for (int lot = size - 1; lot >= 0; lot--) {
      least[lot] = Double.POSITIVE_INFINITY;
      double extra = 0;
      double unitExtra = 0;
      double made = 0;
      for (int last = lot; last < size; last++) {
        unitExtra += last > lot ? earlyCost(last - 1, last) : 0;
        extra += quantity[last] * unitExtra;
        made += quantity[last];
        double cost = (made > 0 ? lots.get(lot).setupCost() : 0) + extra + least[last + 1];
        if (cost < least[lot]) {
          least[lot] = cost;
          end[lot] = last;
        }
      }
    }
    for (int lot = 0; lot < size; lot = end[lot] + 1) {
      for (int later = lot + 1; later <= end[lot]; later++) {
        move(later, lot, quantity[later]);
      }
    }
  }
}
