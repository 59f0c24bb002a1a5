package dev.lotwise.model;

/**
 * Time that a line may work beyond its capacity.
 *
 * @param cost per unit of time
 * @param max per period; may be infinite
 */
public record Overtime(Series cost, Series max) {
  public static final Overtime NONE = new Overtime(Series.ZERO, Series.ZERO);
}
