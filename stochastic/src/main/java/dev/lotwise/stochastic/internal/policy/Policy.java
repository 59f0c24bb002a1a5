package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.Lot;
import dev.lotwise.scenarios.internal.law.Law;
import java.util.ArrayList;
import java.util.List;

/**
 * An item's (s,S) levels for every period up to the horizon, and their expected cost from any
 * position. Immutable once made.
 *
 * <p>With position y after the lot of period t, and lead time L, G(t, y) is the stock cost of
 * period t + L plus E V(t + 1, y − D(t)). V(t, x) is the cost of the lot at x plus G after it. So V
 * is the cost of the very rules that are returned, whether or not they are optimal.
 */
final class Policy {
  private final Product product;
  private final Pipeline start;
  private final Outlook outlook;
  private final List<Lot> frozen;
  private final int firstFree;
  private final Grids grids;
  private final Stage[] stages;
  private Grid grid;
  private boolean optimal;

  /** The periods before {@code firstFree} keep the item's frozen lots. */
  Policy(Product product, Pipeline start, List<Lot> frozen, int firstFree) {
    this.product = product;
    this.start = start;
    this.frozen = frozen;
    this.firstFree = Math.min(firstFree, product.horizon() + 1);
    outlook = new Outlook(product, start.period());
    grids = new Grids(product, start, outlook, frozen, this.firstFree);
    stages = new Stage[product.horizon() - start.period() + 1];
    do {
      grid = grids.grid();
    } while (!solve());
  }

  /** Works back from the horizon. False if the grid proved too short, and has been extended. */
  private boolean solve() {
    optimal = true;
    double dearestSetup = 0;
    for (int period = product.horizon(); period >= start.period(); period--) {
      double setupCost = product.routing().setupCost().at(period);
      double unitCost = product.routing().unitCost().at(period);
      double[] costs = costsAfterLots(period);
      List<Lot.Size> sizes = frozenIn(period);
      if (period >= firstFree && period <= product.lastRelease()) {
        dearestSetup = Math.max(dearestSetup, setupCost);
        int lowest =
            product.losesSales() ? (int) (grid.place(start.dueAfter(period)) + Grid.NOISE) : 0;
        Choice choice = new Choice(grid, costs, setupCost, unitCost, lowest);
        if (grid.top() < grids.ceiling(period) && choice.needsHigher(dearestSetup)) {
          grids.extendUp();
          return false;
        }
        if (grid.point(0) > grids.floor() && choice.needsLower()) {
          grids.extendDown();
          return false;
        }
        optimal &= choice.isOptimal();
        sizes = choice.sizes();
      }
      stages[period - start.period()] = new Stage(grid, setupCost, unitCost, sizes, costs);
    }
    return true;
  }

  private List<Lot.Size> frozenIn(int period) {
    return frozen.stream().filter(lot -> lot.period() == period).map(Lot::size).toList();
  }

  private double[] costsAfterLots(int period) {
    double[] costs = period < product.horizon() ? laterCosts(period) : new double[grid.size()];
    if (period <= product.lastRelease()) {
      int served = period + product.leadTime();
      Law demand = outlook.sum(period, served);
      double late = start.dueAfter(served);
      for (int k = 0; k < costs.length; k++) {
        costs[k] += product.stockCost(served, grid.point(k) - late, demand);
      }
    }
    return costs;
  }

  private double[] laterCosts(int period) {
    Stage next = stage(period + 1);
    Law law = outlook.in(period);
    double most = Math.min(outlook.most(period), grid.size() * grid.step());
    GridDemand demand = new GridDemand(law, grid.step(), outlook.least(period), most);
    double empty = product.losesSales() ? start.dueAfter(period) : Double.NEGATIVE_INFINITY;
    boolean jumps = period + 1 < firstFree && !law.isDiscrete();
    return demand.expect(
        grid, x -> jumps && x > empty ? next.meanCostAround(x) : next.costFrom(Math.max(empty, x)));
  }

  private Stage stage(int period) {
    return stages[period - start.period()];
  }

  Product product() {
    return product;
  }

  Outlook outlook() {
    return outlook;
  }

  List<Lot.Size> sizes(int period) {
    return stage(period).sizes();
  }

  /** Whether no policy of any form is cheaper on the grid. */
  boolean isOptimal() {
    return optimal;
  }

  boolean isCoarse() {
    return grids.isCoarse(grid);
  }

  double step() {
    return grid.step();
  }

  /** The expected cost from a state to the horizon. */
  double cost(Pipeline now) {
    int first = now.period();
    double cost = now.unfinishedCost() + stage(first).costFrom(now.position());
    for (int period = first;
        period <= product.horizon() && period - first < product.leadTime();
        period++) {
      double supply = now.position() - now.dueAfter(period);
      cost += product.stockCost(period, supply, outlook.sum(first, period));
    }
    return cost;
  }

  /** Whether this policy also answers a later request, as it does while it is being followed. */
  boolean answers(Pipeline now, List<Lot> nowFrozen, int nowFirstFree) {
    int first = now.period();
    double position = now.position();
    if (first < start.period()
        || nowFirstFree < firstFree
        || position < grids.floor() - grid.step()
        || (position > grid.top() && grid.top() < grids.ceiling(first))
        || (grid.exact() && !grid.isMultiple(position))) {
      return false;
    }
    for (int period = first; period <= product.lastRelease(); period++) {
      int served = period + product.leadTime();
      if (Math.abs(now.dueAfter(served) - start.dueAfter(served)) > Grid.NOISE * grid.step()) {
        return false;
      }
    }
    return lots(first, Math.min(nowFirstFree - 1, product.horizon())).equals(nowFrozen);
  }

  List<Lot> lots(int first, int last) {
    List<Lot> lots = new ArrayList<>();
    for (int period = first; period <= last; period++) {
      for (Lot.Size size : sizes(period)) {
        lots.add(product.lot(period, size));
      }
    }
    return lots;
  }
}
