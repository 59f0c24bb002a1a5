package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.Lot;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What one product's gaps need and cost within a window, as the search of sequences sees them. */
final class Gaps {
  /** A broken requirement costs this many times what would mend it. */
  private static final double STEEP = 20;

  /** The economic time between runs, in periods. */
  final int cycle;

  /** The setup and stock of such a cycle, as a scale for costs. */
  final double cycleCost;

  /** What it takes, in safety stock, to avoid one more unit of shortage. */
  final double shortagePrice;

  final double steepPrice;

  private final Product product;
  private final int first;
  private final double allowance;

  /** The period from which the settled supply has to last, and that supply. */
  private int settledFrom;

  private double settled;

  /** By release, and by the step at which the gap ends; NaN until it is needed. */
  private final double[][] levels;

  private final double[] penalties;

  Gaps(LineWindow window, int number, Caution caution) {
    product = window.products.get(number);
    first = window.first;
    int periods = window.periods();
    double demand = product.meanDemand(first, window.end) / periods;
    double holding = product.item.holdingCost().sum(first, window.end) / periods;
    double setup = meanSetupCost(window, number);
    double economic = holding * demand > 0 ? Math.sqrt(2 * setup / (holding * demand)) : periods;
    cycle = (int) Math.max(1, Math.min(periods, Math.round(economic)));
    double lot = demand * cycle;
    cycleCost = setup + holding * cycle * lot;
    double unitValue = cycleCost > 0 && lot > 0 ? cycleCost / lot : 1;
    shortagePrice =
        (holding > 0 ? holding * cycle : unitValue) / stockOutChance(window, number, lot);
    double overtime = window.sample.line.overtime().cost().max() * product.routing.unitTime().max();
    steepPrice = STEEP * (shortagePrice + unitValue + overtime + product.routing.unitCost().max());
    allowance = product.unfilled * demand * periods / 2 + Math.max(0, window.saved[number]);
    levels = new double[periods][];
    penalties = unknown(periods);
    settle(window, number);
    settled -=
        caution.stock().getOrDefault(product.item.id(), 0.0)
            * product.spread(first, first + cycle - 1);
  }

  private static double meanSetupCost(LineWindow window, int number) {
    return IntStream.range(LineSample.NOTHING, window.products.size())
        .filter(from -> from != number)
        .mapToDouble(from -> window.change(window.first, from, number).cost())
        .average()
        .orElse(0);
  }

  /**
   * The shortage that one more unit of level saves. It is a cycle's shortage over the mean excess
   * of demand, which is about half a standard deviation.
   */
  private double stockOutChance(LineWindow window, int number, double lot) {
    double ahead = product.unfilled * product.meanDemand(first, window.sample.plant.periods());
    double leeway = product.unfilled < 1 && ahead > 0 ? 1 + window.saved[number] / ahead : 1;
    double shortage = product.unfilled * lot * Math.max(0.5, leeway);
    double excess = product.spread(first, first + cycle - 1) / 2;
    return Math.min(product.risk, shortage > 0 && shortage < excess ? shortage / excess : 1);
  }

  private static double[] unknown(int periods) {
    double[] values = new double[(periods + 1) * (Product.STEPS + 1)];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private void settle(LineWindow window, int number) {
    settledFrom = first;
    settled = window.positions()[number];
    for (int at = 0; at < window.frozen.size(); at++) {
      Lot lot = window.frozen.get(at);
      double left = settled - product.meanDemand(settledFrom, lot.period() - 1);
      if (lot.item().equals(product.item.id()) && window.frozenLevel(at) > left) {
        settled = window.frozenLevel(at);
        settledFrom = lot.period();
      }
    }
  }

  /** The level of a lot whose next run can serve from a share of a later period on. */
  double level(int release, int next, double share) {
    int step = stepBefore(share);
    double weight = share * Product.STEPS - step;
    double low = levelAt(release, next, step);
    return weight == 0 ? low : low + weight * (levelAt(release, next, step + 1) - low);
  }

  /** The price of leaving the settled supply alone until a share of a period. */
  double penalty(int next, double share) {
    int step = stepBefore(share);
    double weight = share * Product.STEPS - step;
    double low = penaltyAt(next, step);
    return weight == 0 ? low : low + weight * (penaltyAt(next, step + 1) - low);
  }

  private static int stepBefore(double share) {
    return (int) (share * Product.STEPS);
  }

  private double levelAt(int release, int next, int step) {
    if (levels[release - first] == null) {
      levels[release - first] = unknown(levels.length);
    }
    double[] known = levels[release - first];
    int place = (next - first) * (Product.STEPS + 1) + step;
    if (Double.isNaN(known[place])) {
      known[place] = product.cover(release, next, step).level();
    }
    return known[place];
  }

  private double penaltyAt(int next, int step) {
    int place = (next - first) * (Product.STEPS + 1) + step;
    if (Double.isNaN(penalties[place])) {
      penalties[place] = alphaPenalty(next, step) + fillPenalty(next, step);
    }
    return penalties[place];
  }

  private double alphaPenalty(int next, int step) {
    if (product.risk == 1) {
      return 0;
    }
    double supply = next == first ? Math.max(0, settled) : settled;
    return steepPrice * Math.max(0, product.cover(settledFrom, next, step).forAlpha() - supply);
  }

  /**
   * Later lots make up for this shortage, up to half of the window's allowance and what is saved.
   */
  private double fillPenalty(int next, int step) {
    if (product.unfilled == 1) {
      return 0;
    }
    double share = (double) step / Product.STEPS;
    double shortage = 0;
    for (double demand : product.paths.between(settledFrom, next, share, Product.ROUGH_PATHS)) {
      shortage += Math.max(0, demand - Math.max(0, settled)) / Product.ROUGH_PATHS;
    }
    return shortagePrice * shortage + steepPrice * Math.max(0, shortage - allowance);
  }
}
