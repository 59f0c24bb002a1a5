package dev.lotwise.lotsizing.internal.sequencing;

/**
 * A run of one product, which may stretch over several periods. With no quantity it is a setup.
 *
 * @param due the first of the product's periods that it serves
 * @param floats whether what later periods need may be made later than that
 * @param from the product's level before it
 */
record Job(Route route, int due, boolean floats, double from, double quantity) {
  Job withQuantity(double other) {
    return new Job(route, due, floats, from, other);
  }

  /** The line's period in which it is due. */
  int period() {
    return due - route.delay;
  }

  Job withDue(int other) {
    return new Job(route, route.deliverable(other), floats, from, quantity);
  }

  /** The units that have to be made before a period of the line. */
  double dueBefore(int period) {
    int delivery = period + route.delay;
    if (delivery <= due) {
      return 0;
    }
    if (!floats || period > route.lastPeriod) {
      return quantity;
    }
    return Math.min(quantity, route.roundedUp(route.product.need(delivery - 1) - from));
  }
}
