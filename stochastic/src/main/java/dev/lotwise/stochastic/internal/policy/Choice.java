package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.Lot;
import java.util.List;

/** The best (s,S) rule of one period, given the cost that follows each position (Scarf 1960). */
final class Choice {
  private final Grid grid;
  private final double setupCost;

  /** What follows each position, plus the unit cost of making it from nothing. */
  private final double[] total;

  private final int lowest;
  private final double noise;
  private final int level;

  /** The highest point that orders; below the lowest if none does. */
  private final int reorder;

  /** Only the points from {@code lowest} up can occur. */
  Choice(Grid grid, double[] costs, double setupCost, double unitCost, int lowest) {
    this.grid = grid;
    this.setupCost = setupCost;
    this.lowest = lowest;
    total = new double[costs.length];
    double least = Double.POSITIVE_INFINITY;
    for (int k = lowest; k < total.length; k++) {
      total[k] = costs[k] + unitCost * grid.point(k);
      least = Math.min(least, total[k]);
    }
    noise = 1e-11 * (Math.abs(least) + Math.abs(total[lowest]) + setupCost);
    int best = lowest;
    while (total[best] > least + noise) {
      best++;
    }
    level = best;
    reorder = reorderPoint();
  }

  /** Under K-convexity the gain changes sign once. Otherwise this takes the most gain in all. */
  private int reorderPoint() {
    int best = lowest - 1;
    double sinceBest = 0;
    for (int k = lowest; k < level; k++) {
      sinceBest += gain(k);
      if (sinceBest > noise) {
        best = k;
        sinceBest = 0;
      }
    }
    return best;
  }

  private double gain(int point) {
    return total[point] - total[level] - setupCost;
  }

  /** The rule, or nothing where no order pays. */
  List<Lot.Size> sizes() {
    if (reorder < lowest) {
      return List.of();
    }
    double reorderAt = grid.point(reorder);
    if (!grid.exact()) {
      double share = gain(reorder) / (gain(reorder) - Math.min(0, gain(reorder + 1)));
      reorderAt += grid.step() * Math.floor(share * 64) / 64;
    }
    return List.of(new Lot.OrderUpTo(grid.point(level), reorderAt));
  }

  /** Whether no order of any size does better than the rule, at any position. */
  boolean isOptimal() {
    double bestAbove = Double.POSITIVE_INFINITY;
    for (int k = total.length - 1; k >= lowest; k--) {
      double ruled = k <= reorder ? setupCost + total[level] : total[k];
      if (ruled > Math.min(total[k], setupCost + bestAbove) + 1000 * noise) {
        return false;
      }
      bestAbove = Math.min(bestAbove, total[k]);
    }
    return true;
  }

  /** Whether the reorder point lies below the grid. */
  boolean needsLower() {
    return reorder < lowest && total[lowest] > total[lowest + 1] + noise;
  }

  /** Whether a better level could lie above the grid: cost can fall back by one setup at most. */
  boolean needsHigher(double dearestSetup) {
    return total[total.length - 1] <= total[level] + dearestSetup + 1000 * noise;
  }
}
