package dev.lotwise.simulation.internal;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.simulation.internal.Job.Task;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A plan's lots and actions, checked, numbered and sorted by period. Threads may share it. */
public final class Schedule {
  /** A lot or a shutdown. */
  record Entry(int period, Task task, Route route, Lot.Size size, Lot.Timing timing) {}

  private final Entry[] entries;

  /** The first entry of each period or a later one. */
  private final int[] firsts;

  // By cell, or empty if the plan has none.
  private final double[] purchases;
  private final double[] sales;

  /** A schedule of lots alone. */
  public Schedule(Layout layout, List<Lot> lots) {
    this(layout, lots, Actions.NONE);
  }

  /**
   * Keeps the order of the lots within each period.
   *
   * @throws IllegalArgumentException if the plant cannot run a lot or take an action
   */
  public Schedule(Layout layout, List<Lot> lots, Actions actions) {
    List<Entry> all = new ArrayList<>();
    lots.forEach(lot -> all.add(entryOf(layout, lot)));
    actions.shutdowns().stream()
        .sorted(Comparator.comparingDouble(Actions.Shutdown::start))
        .forEachOrdered(shutdown -> insert(entryOf(layout, shutdown), all));
    all.sort(Comparator.comparingInt(Entry::period));
    entries = all.toArray(Entry[]::new);
    firsts = new int[layout.periods() + 2];
    int place = 0;
    for (int period = 1; period < firsts.length; period++) {
      while (place < entries.length && entries[place].period() < period) {
        place++;
      }
      firsts[period] = place;
    }
    purchases = byCell(layout, actions.purchases(), "purchase", item -> item.purchase() != null);
    sales = byCell(layout, actions.sales(), "sale", item -> item.sales() != null);
  }

  private static Entry entryOf(Layout layout, Lot lot) {
    checkPeriod(layout, "lot", lot.item(), lot.period());
    if (!isUsable(lot.size())) {
      throw new IllegalArgumentException(
          "The lot of %s in period %s needs a finite size of 0 or more, not %s"
              .formatted(lot.item(), lot.period(), lot.size()));
    }
    if (!Double.isFinite(lot.timing().start()) || Double.isNaN(lot.timing().until())) {
      throw new IllegalArgumentException(
          "The lot of %s in period %s needs a finite start and a time to pause, not %s"
              .formatted(lot.item(), lot.period(), lot.timing()));
    }
    if (lot.size() instanceof Lot.Adjustable rule
        && (rule.reaction().size() >= lot.period()
            || !rule.reaction().stream().allMatch(Double::isFinite))) {
      throw new IllegalArgumentException(
          "The lot of %s in period %s needs a finite reaction to earlier periods alone, not %s"
              .formatted(lot.item(), lot.period(), rule.reaction()));
    }
    Route route = layout.route(lot.line(), lot.item());
    if (lot.isSetupOnly() && !layout.line(route.line()).setups().keepsState()) {
      throw new IllegalArgumentException(
          "The lot of %s in period %s is a setup alone, which per-period line %s would not keep"
              .formatted(lot.item(), lot.period(), lot.line()));
    }
    Task task = lot.isSetupOnly() ? Task.SETUP_ONLY : Task.RUN;
    return new Entry(lot.period(), task, route, lot.size(), lot.timing());
  }

  private static Entry entryOf(Layout layout, Actions.Shutdown shutdown) {
    checkPeriod(layout, "shutdown", shutdown.line(), shutdown.period());
    if (!Double.isFinite(shutdown.start())) {
      throw new IllegalArgumentException(
          "The shutdown of %s in period %s needs a finite start, not %s"
              .formatted(shutdown.line(), shutdown.period(), shutdown.start()));
    }
    for (Route route : layout.routes()) {
      Line line = layout.line(route.line());
      if (line.id().equals(shutdown.line()) && line.operation().shutdown() != null) {
        var timing = new Lot.Timing(0, shutdown.start(), Double.POSITIVE_INFINITY);
        return new Entry(shutdown.period(), Task.SHUTDOWN, route, new Lot.Fixed(0), timing);
      }
    }
    throw new IllegalArgumentException(
        "There is no line %s that can be shut down".formatted(shutdown.line()));
  }

  /** Puts a shutdown before the first lot of its line and period that has a later start. */
  private static void insert(Entry shutdown, List<Entry> entries) {
    int place = 0;
    for (Entry entry : entries) {
      if (entry.period() == shutdown.period()
          && entry.route().line() == shutdown.route().line()
          && entry.timing().start() > shutdown.timing().start()) {
        break;
      }
      place++;
    }
    entries.add(place, shutdown);
  }

  private static double[] byCell(
      Layout layout, List<Actions.Trade> trades, String noun, Predicate<Item> isTraded) {
    double[] quantities = new double[trades.isEmpty() ? 0 : layout.cells()];
    for (Actions.Trade trade : trades) {
      checkPeriod(layout, noun, trade.item(), trade.period());
      if (!layout.hasItem(trade.item())
          || !isTraded.test(layout.item(layout.itemNumber(trade.item())))) {
        throw new IllegalArgumentException(
            "There is no item %s with terms for a %s".formatted(trade.item(), noun));
      }
      if (!isUsable(new Lot.Fixed(trade.quantity()))) {
        throw new IllegalArgumentException(
            "The %s of %s in period %s needs a finite quantity of 0 or more, not %s"
                .formatted(noun, trade.item(), trade.period(), trade.quantity()));
      }
      int cell = layout.cell(layout.itemNumber(trade.item()), trade.period());
      quantities[cell] += Math.max(0, trade.quantity());
    }
    return quantities;
  }

  private static void checkPeriod(Layout layout, String noun, String id, int period) {
    if (period < 1 || period > layout.periods()) {
      throw new IllegalArgumentException(
          "A %s of %s is in period %s, outside 1 to %s"
              .formatted(noun, id, period, layout.periods()));
    }
  }

  private static boolean isUsable(Lot.Size size) {
    if (size instanceof Lot.OrderUpTo rule) {
      return Double.isFinite(rule.level())
          && (rule.reorderAt() == null || !rule.reorderAt().isNaN());
    }
    double quantity = size.quantityAt(0);
    return Double.isFinite(quantity) && quantity >= -Layout.NOISE;
  }

  int first(int period) {
    return firsts[period];
  }

  Entry entry(int place) {
    return entries[place];
  }

  double purchase(int cell) {
    return purchases.length == 0 ? 0 : purchases[cell];
  }

  double sale(int cell) {
    return sales.length == 0 ? 0 : sales[cell];
  }
}
