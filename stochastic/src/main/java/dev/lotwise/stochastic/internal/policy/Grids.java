package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.Lot;
import dev.lotwise.scenarios.internal.law.Law;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Chooses the range and the step of an item's grid. */
final class Grids {
  private static final int POINTS_PER_SD = 16;

  /** With fewer points to a standard deviation, the cost is no longer good to about 0.1%. */
  private static final int FEWEST_PER_SD = 4;

  private static final double MOST_VALUES = 4e6;
  private static final double MOST_PRODUCTS = 2e9;

  /** A common unit is looked for among the quantities of up to six decimals. */
  private static final double MILLION = 1e6;

  private final Product product;
  private final Pipeline pipeline;
  private final Outlook outlook;
  private final double unit;
  private final double spread;

  /** The positions below the floor cannot be reached. */
  private final double floor;

  private double low;
  private double high;

  Grids(Product product, Pipeline pipeline, Outlook outlook, List<Lot> frozen, int firstFree) {
    this.product = product;
    this.pipeline = pipeline;
    this.outlook = outlook;
    int first = pipeline.period();
    unit = commonUnit(frozen);
    spread = spread();
    double position = pipeline.position();
    floor = product.losesSales() ? 0 : Math.min(0, position) - outlook.mostFrom(first);
    double peak = outlook.laws().mapToDouble(Law::mean).max().orElseThrow();
    double sd = Math.sqrt(outlook.laws().mapToDouble(Law::variance).max().orElseThrow());
    double setup = product.routing().setupCost().max();
    double holding = product.average(product.item().holdingCost());
    double economic = holding > 0 ? Math.sqrt(2 * setup * peak / holding) : 0;
    double cover = product.leadTime() + 1.0;
    low = -1.1 * setup / product.item().shortage().cost().max() - peak / 8 - 2 * sd;
    high = late(first) + 2.5 * economic + cover * peak + 5 * sd * Math.sqrt(cover);
    double reach = position;
    for (Lot lot : frozen) {
      reach =
          lot.size() instanceof Lot.OrderUpTo rule
              ? Math.max(reach, rule.level())
              : reach + lot.size().quantityAt(0);
    }
    if (firstFree > first) {
      low =
          Math.min(
              low, position - IntStream.range(first, firstFree).mapToDouble(outlook::most).sum());
    }
    low = Math.max(low, floor);
    high = Math.min(Math.max(high, reach), ceiling(first));
  }

  /** From this position up, nothing more is needed and costs are linear. */
  double ceiling(int period) {
    return late(period) + outlook.mostFrom(period);
  }

  double floor() {
    return floor;
  }

  private double late(int period) {
    return pipeline.dueAfter(period + Math.min(product.leadTime(), product.horizon()));
  }

  void extendDown() {
    low = Math.max(floor, low - (high - low));
  }

  void extendUp() {
    high = Math.min(ceiling(pipeline.period()), high + (high - low));
  }

  /** The exact grid if there is one of bearable size, and else one that is fine against demand. */
  Grid grid() {
    if (unit > 0 && isBearable(unit / MILLION)) {
      return padded(unit, MILLION, true);
    }
    double wanted = spread > 0 ? spread / POINTS_PER_SD : (high - low) / (1 << 17);
    double step = wanted > 0 ? Grid.roundStep(wanted) : 1;
    while (!isBearable(step)) {
      step *= 2;
    }
    return padded(step, 1, false);
  }

  /** A point beyond each end gives the slopes that hold from there on. */
  private Grid padded(double numerator, double denominator, boolean exact) {
    double step = numerator / denominator;
    return Grid.over(low - step, high + step, numerator, denominator, exact);
  }

  boolean isCoarse(Grid grid) {
    boolean rough = grid.step() * FEWEST_PER_SD > spread;
    return !grid.exact() && rough && outlook.mostFrom(pipeline.period()) > 0;
  }

  private boolean isBearable(double step) {
    double points = (high - low) / step;
    double masses = 0;
    for (int period = pipeline.period(); period <= product.horizon(); period++) {
      masses += Math.min(points, (outlook.most(period) - outlook.least(period)) / step);
    }
    int periods = product.horizon() - pipeline.period() + 1;
    return points * periods <= MOST_VALUES && points * masses <= MOST_PRODUCTS;
  }

  /**
   * The scale on which demand varies: that of the steadiest random period, unless it is slight
   * beside the others. Where the cv is above 1, most demand lies within a mean of zero.
   */
  private double spread() {
    var scales =
        outlook
            .laws()
            .mapToDouble(law -> Math.min(law.mean(), Math.sqrt(law.variance())))
            .filter(scale -> scale > 0)
            .summaryStatistics();
    return scales.getCount() == 0 ? 0 : Math.max(scales.getMin(), scales.getAverage() / 4);
  }

  /** In millionths, the greatest unit of which all quantities are multiples; 0 if there is none. */
  private double commonUnit(List<Lot> frozen) {
    if (!outlook.laws().allMatch(Law::isDiscrete)) {
      return 0;
    }
    List<Double> quantities = new ArrayList<>(List.of(pipeline.netStock()));
    outlook.laws().forEach(law -> quantities.add(law.variance() > 0 ? 1 : law.mean()));
    pipeline.receipts().forEach(receipt -> quantities.add(receipt.quantity()));
    for (Lot lot : frozen) {
      quantities.add(
          lot.size() instanceof Lot.OrderUpTo rule ? rule.level() : lot.size().quantityAt(0));
    }
    long common = 0;
    for (double quantity : quantities) {
      double scaled = Math.abs(quantity) * MILLION;
      if (scaled > 1e18 || Math.abs(scaled - Math.rint(scaled)) > 1e-12 * scaled) {
        return 0;
      }
      common = ArithmeticUtils.gcd(common, Math.round(scaled));
    }
    return common;
  }
}
