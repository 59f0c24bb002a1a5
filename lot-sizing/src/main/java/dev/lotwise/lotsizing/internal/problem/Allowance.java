package dev.lotwise.lotsizing.internal.problem;

/**
 * A service target as a limit on the sum, over the window, of an item's expected shortages.
 *
 * @param convex false where a shortage levels off at low supply, so that tangents do not bound it
 * @param price of each unit beyond the limit; infinite if there may be none
 */
public record Allowance(CycleCurves shortage, double limit, boolean convex, double price) {
  public Allowance(CycleCurves shortage, double limit, boolean convex) {
    this(shortage, limit, convex, Double.POSITIVE_INFINITY);
  }

  public boolean isSoft() {
    return Double.isFinite(price);
  }

  /** The shortage beyond the limit, rounding aside. */
  public double excess(SupplyPath path) {
    double excess = path.total(shortage) - limit;
    return excess > 1e-5 * limit + 1e-9 ? excess : 0;
  }
}
