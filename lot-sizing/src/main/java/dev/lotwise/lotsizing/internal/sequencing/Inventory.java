package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.problem.Allowance;
import java.util.Arrays;

/** An item's levels, and a trial change to its deliveries. */
final class Inventory {
  private final Product product;
  private final double[] levels;
  private final double[] costs;
  private final double[] trialCosts;
  private final double[] changes;
  private final double[] shortages;
  private final double[] trialShortages;
  private int first;
  private int last = -1;

  Inventory(Product product) {
    this.product = product;
    levels = new double[product.periods];
    costs = new double[product.periods];
    trialCosts = new double[product.periods];
    changes = new double[product.periods];
    shortages = new double[product.allowances.size()];
    trialShortages = new double[shortages.length];
    first = product.periods;
  }

  double level(int t) {
    return levels[t];
  }

  /** Tries more supply, or less, from a period on. Returns whether it is the trial's first. */
  boolean deliver(int t, double quantity) {
    boolean untouched = last < 0;
    changes[t] += quantity;
    first = Math.min(first, t);
    last = Math.max(last, t);
    return untouched;
  }

  /** Adds what the trial changes to a score. */
  void judge(Score score) {
    double change = 0;
    double cost = 0;
    double breach = 0;
    for (int a = 0; a < shortages.length; a++) {
      trialShortages[a] = shortages[a];
    }
    for (int t = first; t < levels.length; t++) {
      change += changes[t];
      if (matters(change)) {
        double level = levels[t] + change;
        trialCosts[t] = product.cost(t, level);
        cost += trialCosts[t] - costs[t];
        breach += product.breach(t, level) - product.breach(t, levels[t]);
        for (int a = 0; a < shortages.length; a++) {
          trialShortages[a] += product.shortage(a, t, level) - product.shortage(a, t, levels[t]);
        }
      } else if (t >= last) {
        break;
      }
    }
    score.cost += cost;
    score.breach += breach / product.rate;
    for (int a = 0; a < shortages.length; a++) {
      charge(a, excess(a, trialShortages[a]) - excess(a, shortages[a]), score);
    }
  }

  private boolean matters(double change) {
    return Math.abs(change) > 1e-4 * product.rounding;
  }

  private double excess(int allowance, double shortage) {
    return Math.max(0, shortage - product.allowances.get(allowance).limit() * (1 + 1e-7) - 1e-10);
  }

  private void charge(int allowance, double excess, Score score) {
    Allowance rule = product.allowances.get(allowance);
    if (rule.isSoft()) {
      score.cost += rule.price() * excess;
    } else {
      score.breach += excess / product.rate;
    }
  }

  void keep() {
    double change = 0;
    for (int t = first; t < levels.length; t++) {
      change += changes[t];
      if (matters(change)) {
        levels[t] += change;
        costs[t] = trialCosts[t];
      }
    }
    System.arraycopy(trialShortages, 0, shortages, 0, shortages.length);
    undo();
  }

  void undo() {
    for (int t = first; t <= last; t++) {
      changes[t] = 0;
    }
    first = levels.length;
    last = -1;
  }

  /** Takes the trial for all the supply there is, and adds its whole worth to a score. */
  void restart(Score score) {
    Arrays.fill(shortages, 0);
    for (int t = 0; t < levels.length; t++) {
      levels[t] = (t == 0 ? 0 : levels[t - 1]) + changes[t];
      costs[t] = product.cost(t, levels[t]);
      score.cost += costs[t];
      score.breach += product.breach(t, levels[t]) / product.rate;
      for (int a = 0; a < shortages.length; a++) {
        shortages[a] += product.shortage(a, t, levels[t]);
      }
    }
    for (int a = 0; a < shortages.length; a++) {
      charge(a, excess(a, shortages[a]), score);
    }
    undo();
  }
}
