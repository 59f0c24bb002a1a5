package dev.lotwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The items and lines of a study, over a horizon of so many periods.
 *
 * @param microPeriods in each period, on the grid that micro-periods lines share; 0 for as many as
 *     the most items that one of them makes
 * @param warehouse the volume of all closing stock together; may be infinite
 * @param orders null if each period's demand comes at its end
 */
public record Plant(
    int periods,
    List<Item> items,
    List<Line> lines,
    int microPeriods,
    Series warehouse,
    @Nullable Orders orders) {
  /** Each period's demand comes as so many equal orders, at random moments of its regular time. */
  public record Orders(int perPeriod, Depletion depletion) {}

  /** When a lot's output can serve orders (Minner and Tavaghof-Gigloo 2015). */
  public enum Depletion {
    /** While it runs. */
    OPEN,
    /** Once it ends, or the period does. */
    CLOSED
  }

  public Plant {
    items = List.copyOf(items);
    lines = List.copyOf(lines);
  }

  public Plant(int periods, List<Item> items, List<Line> lines) {
    this(periods, items, lines, 0, Series.UNLIMITED, null);
  }

  public Plant withItems(List<Item> others) {
    return new Plant(periods, others, lines, microPeriods, warehouse, orders);
  }

  public Plant withLines(List<Line> others) {
    return new Plant(periods, items, others, microPeriods, warehouse, orders);
  }
}
