package dev.lotwise.lotsizing.internal.decomposition;

/** Plans one item alone, on a grid of levels, at given prices. */
interface Pricer {
  /** What each source's setup and unit cost, and what a unit of each allowance costs. */
  @SuppressWarnings("ArrayRecordComponent")
  record Charges(double[] setup, double[] unit, double[] shortage) {}

  /**
   * An item's lots, with the cost of its stock and its use of each allowance as the grid sees them.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Lots(boolean[] open, double[] quantity, double stockCost, double[] shortages) {}

  /** The least charged cost; infinite if the fixings leave no way to keep to the floors. */
  double solve(Charges charges, Fixings fixings);

  /** The lots of the solve just made. */
  Lots lots(Charges charges, Fixings fixings);

  static Pricer of(CurveTables tables, Scratch scratch) {
    return tables.item.stock().cyclic()
        ? new CyclePricer(tables, scratch)
        : new LevelPricer(tables, scratch);
  }
}
