package dev.lotwise.simulation.internal;

import java.util.Arrays;

/** Every {@link Total} of each item, each line and the plant, in the rows of a {@link Layout}. */
public final class Totals {
  private static final int COLUMNS = Total.values().length;

  private final Layout layout;
  private final double[] values;

  Totals(Layout layout) {
    this.layout = layout;
    values = new double[(layout.plantRow() + 1) * COLUMNS];
  }

  @SuppressWarnings("EnumOrdinal") // A flat array keeps the simulator's inner loops fast.
  private static int at(int row, Total total) {
    return row * COLUMNS + total.ordinal();
  }

  public double get(int row, Total total) {
    return values[at(row, total)];
  }

  void add(int row, Total total, double amount) {
    values[at(row, total)] += amount;
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  /** Adds up each item's costs, and then the items and the lines' overtime in the plant's row. */
  void sumUp() {
    int plant = layout.plantRow();
    for (int item = 0; item < layout.items(); item++) {
      double making = get(item, Total.SETUP_COST) + get(item, Total.PRODUCTION_COST);
      double shortage = get(item, Total.BACKLOG_COST) + get(item, Total.LOST_SALE_COST);
      add(item, Total.TOTAL_COST, making + get(item, Total.HOLDING_COST) + shortage);
      for (int column = 0; column < COLUMNS; column++) {
        values[plant * COLUMNS + column] += values[item * COLUMNS + column];
      }
    }
    for (int line = 0; line < layout.lines(); line++) {
      add(plant, Total.OVERTIME, get(layout.lineRow(line), Total.OVERTIME));
      add(plant, Total.OVERTIME_COST, get(layout.lineRow(line), Total.OVERTIME_COST));
    }
    add(plant, Total.TOTAL_COST, get(plant, Total.OVERTIME_COST));
  }
}
