package dev.lotwise.model;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** What a plan does besides making lots. Each list is in order of period. */
public record Actions(List<Trade> purchases, List<Trade> sales, List<Shutdown> shutdowns) {
  public static final Actions NONE = new Actions(List.of(), List.of(), List.of());

  /** Units that are ordered from a supplier, or sold, in a period. */
  public record Trade(int period, String item, double quantity) {}

  /**
   * A line is shut down until its next setup.
   *
   * @param start the earliest time; it takes its turn before the line's first lot of the period
   *     that has a later start
   */
  public record Shutdown(int period, String line, double start) {}

  public Actions {
    purchases = List.copyOf(purchases);
    sales = List.copyOf(sales);
    shutdowns = List.copyOf(shutdowns);
  }

  /** Those of the periods from first to last, both included. */
  public Actions between(int first, int last) {
    IntPredicate within = period -> period >= first && period <= last;
    return new Actions(
        purchases.stream().filter(trade -> within.test(trade.period())).toList(),
        sales.stream().filter(trade -> within.test(trade.period())).toList(),
        shutdowns.stream().filter(shutdown -> within.test(shutdown.period())).toList());
  }

  /** These, then some of later periods. */
  public Actions then(Actions later) {
    return new Actions(
        joined(purchases, later.purchases),
        joined(sales, later.sales),
        joined(shutdowns, later.shutdowns));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
