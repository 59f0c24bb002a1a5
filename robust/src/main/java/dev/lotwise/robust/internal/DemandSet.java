package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.model.Item;
import dev.lotwise.model.Uncertain;
import dev.lotwise.robust.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The demands of one item within a set. Each strays by a share of its range, and the shares up to
 * each period sum to at most that period's budget. Periods count from 0.
 */
public final class DemandSet {
  private final double[] up;
  private final double[] down;
  private final double[] budgets;
  private boolean outOfReach;

  /** The set from the first to the last of the study's periods. */
  public DemandSet(Budget budget, Ranges ranges, Item item, Uncertain demand, int first, int last) {
    up = IntStream.rangeClosed(first, last).mapToDouble(at -> ranges.up(demand, at)).toArray();
    down = IntStream.rangeClosed(first, last).mapToDouble(at -> ranges.down(demand, at)).toArray();
    budgets = new double[up.length];
    double[] reserves =
        budget instanceof Budget.Service
            ? ranges.reserves(demand, first, last, Cover.of(item, demand, first, last))
            : new double[up.length];
    int random = 0;
    for (int t = 0; t < up.length; t++) {
      random += demand.isRandom(first + t) ? 1 : 0;
      if (budget instanceof Budget.Listed listed) {
        budgets[t] = Math.min(t + 1, listed.counts().at(t + 1));
      } else if (budget instanceof Budget.SquareRoot root) {
        budgets[t] = Math.min(t + 1, root.factor() * Math.sqrt(t + 1));
      } else if (budget instanceof Budget.Violation violation) {
        budgets[t] = ViolationBound.budget(random, violation.probability());
      } else {
        budgets[t] = budgetFor(reserves[t], t);
      }
    }
  }

  static DemandSet of(Budget budget, Ranges ranges, ItemWindow item) {
    return new DemandSet(
        budget,
        ranges,
        item.item(),
        item.demand(),
        item.period(0),
        item.period(item.periods() - 1));
  }

  /** The least budget under which demand up to a period can rise by a reserve. */
  private double budgetFor(double reserve, int t) {
    double[] sorted = Arrays.copyOf(up, t + 1);
    Arrays.sort(sorted);
    double left = reserve;
    double budget = 0;
    for (int k = t; k >= 0 && left > 0 && sorted[k] > 0; k--) {
      budget += Math.min(1, left / sorted[k]);
      left -= sorted[k];
    }
    outOfReach |= left > 1e-6 * Math.max(1, reserve);
    return budget;
  }

  /** Whether the ranges are too narrow for the service that the budget is to give. */
  boolean isOutOfReach() {
    return outOfReach;
  }

  public int periods() {
    return up.length;
  }

  double budget(int t) {
    return budgets[t];
  }

  /** The change in a demand that strays by a share of its range, from −1 to 1. */
  public double change(int t, double share) {
    return share * (share > 0 ? up[t] : down[t]);
  }

  /** Whether a period's demand can stray at all. */
  public boolean strays(int t) {
    return up[t] + down[t] > 0;
  }

  /** The most by which demand up to a period exceeds its mean, under that period's budget alone. */
  double rise(int t) {
    return BudgetedSetups.protection(Arrays.copyOf(up, t + 1), budgets[t]);
  }

  /** The most by which it falls short of its mean. */
  double fall(int t) {
    return BudgetedSetups.protection(Arrays.copyOf(down, t + 1), budgets[t]);
  }

  /** The largest share that the other periods' shares leave to one. */
  public double room(double[] shares, int t) {
    double room = 1;
    double used = 0;
    for (int other = 0; other < shares.length; other++) {
      used += other == t ? 0 : Math.abs(shares[other]);
      room = other < t ? room : Math.min(room, budgets[other] - used);
    }
    return Math.max(0, room);
  }
}
