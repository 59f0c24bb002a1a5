package dev.lotwise.model;

/**
 * What becomes of demand that stock cannot serve.
 *
 * @param cost per unit and period of backlog, or per unit lost
 */
public record Shortage(Kind kind, Series cost) {
  /** Backlogged at no cost. Unless the item has a service target, no plan may run short. */
  public static final Shortage UNPRICED = new Shortage(Kind.UNPRICED, Series.ZERO);

  /** Whether unmet demand waits or leaves, and whether it has a price. */
  public enum Kind {
    UNPRICED,
    BACKLOG,
    LOST
  }

  public static Shortage backlog(Series cost) {
    return new Shortage(Kind.BACKLOG, cost);
  }

  public static Shortage lostSale(Series cost) {
    return new Shortage(Kind.LOST, cost);
  }

  public boolean isLost() {
    return kind == Kind.LOST;
  }
}
