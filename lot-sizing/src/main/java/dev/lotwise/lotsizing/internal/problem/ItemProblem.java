package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.lotsizing.internal.curve.Curve;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One item's part of the problem. A <em>level</em> is the total of its new lots delivered so far.
 */
public final class ItemProblem {
  private final String id;
  private final List<Source> sources;
  private final double[] base;
  private final Stock stock;

  /**
   * Describes an item.
   *
   * @param sources in order of delivery
   * @param base the supply in each period without any new lot
   */
  public ItemProblem(String id, List<Source> sources, double[] base, Stock stock) {
    this.id = id;
    this.sources = List.copyOf(sources);
    this.base = base.clone();
    this.stock = stock;
  }

  public String id() {
    return id;
  }

  public List<Source> sources() {
    return sources;
  }

  public Stock stock() {
    return stock;
  }

  public int periods() {
    return base.length;
  }

  public double base(int period) {
    return base[period];
  }

  public ItemProblem with(List<Source> otherSources, Stock otherStock) {
    return new ItemProblem(id, otherSources, base, otherStock);
  }

  /** The least level that a period allows; 0 if the base supply is enough, rounding aside. */
  public double leastLevel(int start, int period) {
    double floor = stock.floors().in(start, period);
    double level = floor - base[period];
    return level > 1e-11 * Math.abs(floor) ? level : 0;
  }

  /** The latest cycle start that has curves of its own in a period. */
  public int lastStart(int period) {
    return stock.cyclic() ? period : CycleCurves.OPENING;
  }

  /** The size of the item's cost: its dearest setup, and a window's supply held for a period. */
  public double roughCost() {
    Curve last = stock.cost().in(CycleCurves.OPENING, periods() - 1);
    double[] knots = last.knots();
    double supply =
        Math.max(
            knots[knots.length / 2] - base[periods() - 1],
            leastLevel(CycleCurves.OPENING, periods() - 1));
    return sources.stream().mapToDouble(Source::setupCost).max().orElse(0)
        + supply * Math.abs(last.slope(knots[knots.length - 1]));
  }

  /** Whether it matters if a source is set up, apart from what it makes. */
  public boolean isDecision(int source) {
    Source lot = sources.get(source);
    return lot.line() != null && (stock.cyclic() || lot.setupCost() > 0 || lot.setupTime() > 0);
  }

  /** Whether all its curves are exactly straight between their knots. */
  public boolean isPiecewiseLinear() {
    return !stock.cyclic()
        && stock.allowances().isEmpty()
        && IntStream.range(0, periods())
            .allMatch(period -> stock.cost().in(CycleCurves.OPENING, period).isPolyline());
  }

  /** Lots as a search found them, less the setups that make nothing and change nothing. */
  public Supply supply(boolean[] open, double[] quantity) {
    for (int s = 0; s < open.length; s++) {
      if (quantity[s] <= 1e-9) {
        quantity[s] = 0;
      }
      open[s] = quantity[s] > 0 || (open[s] && stock.isOrderUpTo());
    }
    return new Supply(open, quantity);
  }

  /** The supply and the cycle start of each period. */
  public SupplyPath path(Supply supply) {
    double[] supplied = new double[periods()];
    int[] starts = new int[periods()];
    double level = 0;
    int start = CycleCurves.OPENING;
    int s = 0;
    for (int period = 0; period < periods(); period++) {
      for (; s < sources.size() && sources.get(s).delivery() == period; s++) {
        level += supply.quantity(s);
        start = supply.isOpen(s) ? period : start;
      }
      supplied[period] = base[period] + level;
      starts[period] = start;
    }
    return new SupplyPath(supplied, starts);
  }

  /**
   * Adds the variance of its order-up-to runs to that of their buckets. The first lot of a cycle
   * bears it all.
   */
  public void addRunVariance(IntPredicate isOpen, double[] byBucket) {
    Stock.Reviews reviews = stock.reviews();
    int previous = CycleCurves.OPENING;
    for (int s = 0; reviews != null && s < sources.size(); s++) {
      Source lot = sources.get(s);
      if (isOpen.test(s) && lot.delivery() > previous) {
        if (lot.usesBucket()) {
          byBucket[lot.bucket()] +=
              lot.unitTime() * lot.unitTime() * reviews.lotVariance(previous, lot.delivery());
        }
        previous = lot.delivery();
      }
    }
  }

  /** The setup and unit costs of the lots. */
  public double lotCost(Supply supply) {
    double cost = 0;
    for (int s = 0; s < sources.size(); s++) {
      if (supply.isOpen(s)) {
        cost += sources.get(s).setupCost() + sources.get(s).unitCost() * supply.quantity(s);
      }
    }
    return cost;
  }

  /** Whether the lots keep to the floors and the allowances. */
  public boolean allows(Supply supply) {
    SupplyPath path = path(supply);
    for (int period = 0; period < periods(); period++) {
      double floor = stock.floors().in(path.start(period), period);
      if (path.supply(period) < floor - 1e-9 * (Math.abs(floor) + Math.abs(base[period]))) {
        return false;
      }
    }
    return stock.allowances().stream()
        .allMatch(allowance -> allowance.isSoft() || allowance.excess(path) == 0);
  }
}
