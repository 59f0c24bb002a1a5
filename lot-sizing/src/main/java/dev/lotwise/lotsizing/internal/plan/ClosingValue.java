package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Stock;
import java.util.Arrays;

/**
 * What stock is worth when a window ends before the horizon, so that the last lots are as large as
 * any other. A unit saves its production cost and its share of the later setups and cycle stock,
 * less the cost of holding it until its demand comes.
 */
public final class ClosingValue {
  private static final int LONGEST_CYCLE = 26;

  private ClosingValue() {}

  public static Stock added(ItemWindow item, Stock stock) {
    int last = item.periods() - 1;
    int next = item.period(last) + 1;
    int periods = Math.min(LONGEST_CYCLE, item.request().plant().periods() - next + 1);
    if (periods == 0
        || item.lots().isEmpty()
        || item.demand().mean().sum(next, next + periods - 1) == 0) {
      return stock;
    }
    Curve[] curves = new Curve[item.periods() + 1];
    for (int start = CycleCurves.OPENING;
        start <= (stock.cyclic() ? last : CycleCurves.OPENING);
        start++) {
      Curve cost = stock.cost().in(start, last);
      double reserve =
          Math.max(
              item.meanDemand(last),
              Math.max(stock.floors().in(start, last), cheapestSupply(cost)));
      curves[start + 1] = cost.plus(value(item, next, periods, reserve));
    }
    return stock.withCost(
        (start, period) ->
            period < last
                ? stock.cost().in(start, period)
                : curves[stock.cyclic() ? start + 1 : 0]);
  }

  private static double cheapestSupply(Curve cost) {
    double[] knots = cost.knots();
    return Arrays.stream(knots)
        .filter(knot -> cost.slope(knot) >= 0)
        .findFirst()
        .orElse(knots[knots.length - 1]);
  }

  /** Minus the worth of supply beyond a reserve, with a kink where each later period is covered. */
  private static Curve value(ItemWindow item, int next, int periods, double reserve) {
    double worth = worth(item, next, periods);
    double[] kinks = new double[periods];
    double[] slopes = new double[periods + 1];
    int count = 0;
    double covered = reserve;
    for (int period = next; period < next + periods && worth > 0; period++) {
      if (item.demand().mean().at(period) > 0) {
        covered += item.demand().mean().at(period);
        kinks[count] = covered;
        slopes[count++] = -worth;
      }
      worth -= item.item().holdingCost().at(period);
    }
    if (count == 0) {
      return Polyline.vee(reserve, 0, 0, 0);
    }
    return new Polyline(
        Arrays.copyOf(kinks, count),
        slopes[0] * (kinks[0] - reserve),
        Arrays.copyOf(slopes, count + 1));
  }

  /** The least cost per unit of a cycle that starts after the window. */
  private static double worth(ItemWindow item, int next, int periods) {
    double least =
        item.item().shortage().isLost() && item.item().service().isEmpty()
            ? item.shortageCost(item.periods() - 1)
            : Double.POSITIVE_INFINITY;
    int lastRelease = item.lots().stream().mapToInt(Source::release).max().orElse(0);
    for (Source lot : item.lots()) {
      double cost = lot.setupCost();
      double quantity = 0;
      double held = 0;
      for (int period = next; lot.release() == lastRelease && period < next + periods; period++) {
        double demand = item.demand().mean().at(period);
        quantity += demand;
        cost += held * demand;
        held += quantity > 0 ? item.item().holdingCost().at(period) : 0;
        least = quantity > 0 ? Math.min(least, lot.unitCost() + cost / quantity) : least;
      }
    }
    return least;
  }
}
