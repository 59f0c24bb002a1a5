package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.model.Operation;
import java.util.Arrays;

/** The lots of one line in one period, and the line's limits and prices on their quantities. */
final class Pieces {
  private Route[] routes = new Route[4];
  private double[] quantities = new double[4];
  private int count;

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  Route route(int piece) {
    return routes[piece];
  }

  double quantity(int piece) {
    return quantities[piece];
  }

  @SuppressWarnings("ReferenceEquality")
  boolean endsWith(Route route) {
    return count > 0 && routes[count - 1] == route;
  }

  /** Adds a lot, or adds to the latest if it is of the same route. */
  void add(Route route, double quantity) {
    if (endsWith(route)) {
      quantities[count - 1] += quantity;
      return;
    }
    if (count == routes.length) {
      routes = Arrays.copyOf(routes, 2 * count);
      quantities = Arrays.copyOf(quantities, 2 * count);
    }
    routes[count] = route;
    quantities[count++] = quantity;
  }

  /** How much more of a route the limits allow. */
  double allowed(Route route, Machine machine, int period) {
    double made = made(route, count);
    if (made == 0 && items() + 1 > machine.maxItems[period]) {
      return 0;
    }
    return Math.max(
        0, Math.min(route.maxQuantity[period] - made, machine.maxQuantity[period] - total()));
  }

  /** Adds the joint setup, the containers and any broken limit to a score. */
  void judge(Machine machine, int period, Score score) {
    score.breach += Math.max(0, items() - machine.maxItems[period]);
    for (int k = 0; k < count; k++) {
      Product product = routes[k].product;
      double excess =
          Math.max(
              made(routes[k], count) - routes[k].maxQuantity[period],
              total() - machine.maxQuantity[period]);
      score.breach += excess > product.rounding ? excess / product.rate / count : 0;
    }
    Operation operation = machine.line.line().operation();
    int number = machine.firstPeriod + period;
    double joint = operation.jointSetupCost().at(number);
    score.cost +=
        joint > 0 && total() > 0 && machine.line.firm(number).made().isEmpty() ? joint : 0;
    Operation.Container container = operation.container();
    if (container != null) {
      score.cost +=
          container.cost().at(number) * Math.ceil(volume() / container.size() * (1 - 1e-9));
    }
  }

  /** The breach of minimum lots, where each lot has a setup of its own. */
  double shortOfMinimum() {
    double breach = 0;
    for (int k = 0; k < count; k++) {
      double missing = routes[k].minLot - quantities[k];
      breach += missing > routes[k].product.rounding ? missing / routes[k].product.rate : 0;
    }
    return breach;
  }

  private double made(Route route, int among) {
    double made = 0;
    for (int k = 0; k < among; k++) {
      made += routes[k].slot == route.slot ? quantities[k] : 0;
    }
    return made;
  }

  private int items() {
    int items = 0;
    for (int k = 0; k < count; k++) {
      items += quantities[k] > 0 && made(routes[k], k) == 0 ? 1 : 0;
    }
    return items;
  }

  double volume() {
    double volume = 0;
    for (int k = 0; k < count; k++) {
      volume += quantities[k] * routes[k].product.item.item().storage().volume();
    }
    return volume;
  }

  private double total() {
    double total = 0;
    for (int k = 0; k < count; k++) {
      total += quantities[k];
    }
    return total;
  }
}
