package dev.lotwise.simulation.internal;

import dev.lotwise.model.Plant;
import java.util.Arrays;

/** Under closed depletion, the part of stock that orders cannot have until its lot ends. */
final class HeldOutput {
  private final boolean closed;

  // By line.
  private final int[] items;
  private final double[] units;

  HeldOutput(Layout layout) {
    Plant.Orders orders = layout.plant().orders();
    closed = orders != null && orders.depletion() == Plant.Depletion.CLOSED;
    items = new int[closed ? layout.lines() : 0];
    units = new double[items.length];
  }

  void add(int line, int item, double quantity) {
    if (closed) {
      items[line] = item;
      units[line] += quantity;
    }
  }

  /** Parents take a running lot's output before they take older stock. */
  void use(int item, double quantity) {
    double left = quantity;
    for (int line = 0; line < items.length; line++) {
      if (items[line] == item) {
        double taken = Math.min(left, units[line]);
        units[line] -= taken;
        left -= taken;
      }
    }
  }

  double of(int item) {
    double sum = 0;
    for (int line = 0; line < items.length; line++) {
      sum += items[line] == item ? units[line] : 0;
    }
    return sum;
  }

  void release(int line) {
    if (closed) {
      units[line] = 0;
    }
  }

  void releaseAll() {
    Arrays.fill(units, 0);
  }
}
