package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.shop.ShopItem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What an item's levels cost, and the levels that it would choose if lines had time enough. */
final class Product {
  private static final int HALVINGS = 34;

  final ShopItem item;
  final int periods;
  final List<Allowance> allowances;

  /** The mean demand of a period, or 1 without any. */
  final double rate;

  /** What a level may be off by. */
  final double rounding;

  /** The periods that an economic lot lasts. */
  final int cycle;

  private final Spline[] costs;
  private final Spline[][] shortages;
  private final double[] floors;
  private final double[] ceilings;
  private final double[] needs;
  private final double[] ideals;
  private final double unitCost;
  private final boolean firm;
  private double shortagePrice;

  Product(ShopItem item) {
    this.item = item;
    periods = item.periods();
    allowances = item.stock().allowances();
    costs = splines(item.stock().cost());
    shortages = allowances.stream().map(each -> splines(each.shortage())).toArray(Spline[][]::new);
    floors = new double[periods];
    Arrays.setAll(floors, t -> item.stock().floors().in(CycleCurves.OPENING, t) - item.base(t));
    ceilings = new double[periods];
    Arrays.setAll(
        ceilings,
        t -> Math.max(0, item.window().meanDemand(t) + item.maxClosingStock(t) - item.base(t)));
    double demand = item.window().meanDemand(periods - 1);
    rate = demand > 0 ? demand / periods : 1;
    rounding = 1e-10 * (rate * periods + Math.abs(item.base(0)));
    List<Source> lots = item.window().lots();
    unitCost = lots.isEmpty() ? 0 : lots.get(lots.size() - 1).unitCost();
    double setupCost = lots.stream().mapToDouble(Source::setupCost).average().orElse(0);
    double holding = Math.max(1e-9, item.window().holdingCost(0) * rate);
    cycle = (int) Math.max(1, Math.min(periods, Math.rint(Math.sqrt(2 * setupCost / holding))));
    if (!allowances.isEmpty()) {
      priceShortages();
    }
    ideals = new double[periods * periods];
    Arrays.fill(ideals, Double.NaN);
    needs = new double[periods];
    Arrays.setAll(needs, t -> Math.max(t == 0 ? 0 : needs[t - 1], ideal(t, t)));
    firm =
        IntStream.range(0, periods - 1)
            .allMatch(t -> needs[t] <= Math.max(0, floors[t]) + rounding);
  }

  private Spline[] splines(CycleCurves curves) {
    Spline[] splines = new Spline[periods];
    Arrays.setAll(splines, t -> new Spline(curves.in(CycleCurves.OPENING, t), item.base(t)));
    return splines;
  }

  /** Finds the price of a shortage at which economic cycles just keep to the allowances. */
  private void priceShortages() {
    double high = item.window().steepPrice();
    double low = 1e-7 * high;
    for (int step = 0; step < 12; step++) {
      shortagePrice = Math.sqrt(low * high);
      if (cyclesKeepAllowances()) {
        high = shortagePrice;
      } else {
        low = shortagePrice;
      }
    }
    shortagePrice = high;
  }

  private boolean cyclesKeepAllowances() {
    double[] levels = new double[periods];
    for (int start = item.window().firstDelivery(); start < periods; start += cycle) {
      int end = Math.min(periods, start + cycle);
      Arrays.fill(levels, start, end, cheapestLevel(start, end - 1));
    }
    return IntStream.range(0, shortages.length)
        .allMatch(
            a ->
                IntStream.range(0, periods).mapToDouble(t -> shortages[a][t].at(levels[t])).sum()
                    <= allowances.get(a).limit());
  }

  double cost(int t, double level) {
    return costs[t].at(level);
  }

  /** By how much a level is below the period's floor, or above its ceiling. */
  double breach(int t, double level) {
    double missing = floors[t] > level ? floors[t] - level : level - ceilings[t];
    return missing > 2 * rounding ? missing : 0;
  }

  /** From the true curve, since a plan must keep to an allowance to the letter. */
  double shortage(int allowance, int t, double level) {
    return allowances.get(allowance).shortage().in(CycleCurves.OPENING, t).at(item.base(t) + level);
  }

  /** Whether the floors are all that it needs, so that nothing can be late. */
  boolean isFirm() {
    return firm;
  }

  /** The level that is best for a period alone; never less than for an earlier one. */
  double need(int t) {
    return t < 0 ? 0 : needs[t];
  }

  /** The first period that needs more than a level, or the last. */
  int firstBeyond(double level) {
    int t = 0;
    while (t < periods - 1 && needs[t] <= level + rounding) {
      t++;
    }
    return t;
  }

  /** The best level to hold from one period through another. */
  double ideal(int first, int last) {
    int at = first * periods + last;
    if (Double.isNaN(ideals[at])) {
      ideals[at] = cheapestLevel(first, last);
    }
    return ideals[at];
  }

  private double cheapestLevel(int first, int last) {
    double low = 0;
    double high = 0;
    for (int t = 0; t <= last; t++) {
      low = Math.max(low, floors[t]);
      high = Math.max(high, costs[t].lastKnot());
      for (Spline[] shortage : shortages) {
        high = Math.max(high, shortage[t].lastKnot());
      }
    }
    for (int t = first; t < periods; t++) {
      high = Math.min(high, ceilings[t]);
    }
    if (high <= low || !fallsAt(low + rounding, first, last)) {
      return low > rounding ? low : 0;
    }
    double span = high - low;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (fallsAt(middle, first, last)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    for (int t = first; t <= last; t++) {
      high = costs[t].rounded(high, 1e-9 * span);
    }
    return high;
  }

  private boolean fallsAt(double level, int first, int last) {
    double slope = last == periods - 1 ? unitCost : 0;
    for (int t = first; t <= last; t++) {
      slope += costs[t].slope(level);
      for (Spline[] shortage : shortages) {
        slope += shortagePrice * shortage[t].slope(level);
      }
    }
    return slope < -1e-12;
  }
}
