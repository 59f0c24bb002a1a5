package dev.lotwise.lotsizing.internal.problem;

/** An item's lots: for each of its sources, whether it is set up and how much it makes. */
public final class Supply {
  private final boolean[] open;
  private final double[] quantity;

  /** Takes over both arrays. */
  public Supply(boolean[] open, double[] quantity) {
    this.open = open;
    this.quantity = quantity;
  }

  public boolean isOpen(int source) {
    return open[source];
  }

  public double quantity(int source) {
    return quantity[source];
  }
}
