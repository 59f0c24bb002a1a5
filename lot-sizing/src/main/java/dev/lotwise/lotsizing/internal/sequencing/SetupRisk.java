package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopLine;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Uncertain;
import java.util.Arrays;
import java.util.List;

/** What random setup times add to a period: time that is reserved, or overtime that is expected. */
final class SetupRisk {
  private final ShopLine line;
  private final int firstPeriod;
  private boolean expected;
  private double budget;

  /** A setup's worst deviation, as a multiple of its spread. */
  private double worst;

  SetupRisk(Shop shop, ShopLine line) {
    this.line = line;
    firstPeriod = shop.first();
    List<Uncertain> times =
        line.setups().map(Setups.Changeover::time).filter(Uncertain::isRandom).toList();
    for (int period = shop.first(); period <= shop.last(); period++) {
      for (Uncertain time : times) {
        if (time.isRandom(period)) {
          Routing any = line.makes().get(0);
          SetupTimes view =
              shop.setupTimes(line, period, List.of(any.withTimes(any.runTime(), time)));
          expected = view.isRandom();
          budget = view.asReserved().budget();
          worst = view.asReserved().deviation(0) / time.spread(period);
          return;
        }
      }
    }
  }

  boolean matters() {
    return expected || reservesTime();
  }

  boolean reservesTime() {
    return budget > 0;
  }

  double spread(int from, int to, int t) {
    return line.changeover(from, to).time().spread(firstPeriod + t);
  }

  /** The time to keep free for the first so many setups. */
  double reserve(double[] spreads, int count) {
    return budget == 0
        ? 0
        : worst * BudgetedSetups.protection(Arrays.copyOf(spreads, count), budget);
  }

  /** The overtime at some slack, with the total of the setups taken to be logistic. */
  double overrun(double slack, double[] spreads, int count) {
    double variance = 0;
    for (int k = 0; expected && k < count; k++) {
      variance += spreads[k] * spreads[k];
    }
    double scale = Math.sqrt(3 * variance) / Math.PI;
    double certain = Math.max(0, -slack);
    return Math.abs(slack) >= 12 * scale
        ? certain
        : certain + scale * Math.log1p(Math.exp(-Math.abs(slack) / scale));
  }
}
