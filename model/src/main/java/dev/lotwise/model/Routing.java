package dev.lotwise.model;

/**
 * How a line makes an item. Unit time and unit cost fall on every unit started, good or not.
 *
 * @param leadTime periods from output until it can serve demand
 */
public record Routing(
    String item,
    Series unitTime,
    Series unitCost,
    Series setupCost,
    Uncertain setupTime,
    int leadTime,
    Yield yield) {
  /** A routing without scrap. */
  public Routing(
      String item,
      Series unitTime,
      Series unitCost,
      Series setupCost,
      Uncertain setupTime,
      int leadTime) {
    this(item, unitTime, unitCost, setupCost, setupTime, leadTime, Yield.PERFECT);
  }
}
