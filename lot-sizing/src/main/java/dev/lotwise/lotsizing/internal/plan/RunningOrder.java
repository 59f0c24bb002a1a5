package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.lotsizing.internal.problem.Supply;
import dev.lotwise.model.Lot;
import dev.lotwise.model.PlanRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Puts a window's lots in order. The item nearest to running out goes first, since the last lot is
 * the one that may spill.
 */
public final class RunningOrder {
  private final PlanRequest request;
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Lot lot, double cover) {}

  public RunningOrder(PlanRequest request) {
    this.request = request;
  }

  /** Adds an item's lots, given what each of its sources makes. */
  public void add(ItemWindow item, List<Source> sources, IntToDoubleFunction quantity) {
    double level = 0;
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      double made = quantity.applyAsDouble(s);
      if (made > 0 && source.line() != null) {

        entries.add(
            new Entry(
                Lot.fixed(
                    item.period(source.release()), source.line(), item.item().id(), tidy(made)),
                cover(item, source, level)));
      }
      level += made;
    }
  }

  /** Adds an item's lots as order-up-to rules: the expected position once each is released. */
  void addLevels(ItemWindow item, List<Source> sources, Supply supply, Stock.Reviews reviews) {
    double level = 0;
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      if (supply.isOpen(s) && source.line() != null) {
        double cover = cover(item, source, level);
        level += supply.quantity(s);
        double position = item.fullSupply() + level - reviews.meanDemandBefore(source.delivery());
        entries.add(
            new Entry(
                Lot.orderUpTo(
                    item.period(source.release()), source.line(), item.item().id(), tidy(position)),
                cover));
      }
    }
  }

  /** The periods of mean demand that are left when a lot is due, without it. */
  private static double cover(ItemWindow item, Source source, double level) {
    double rate = Math.max(1e-9, item.meanDemand(item.periods() - 1) / item.periods());
    return (item.base(source.delivery()) + level - item.meanDemand(source.delivery())) / rate;
  }

  /** Drops the noise of arithmetic, so that a lot of 30 does not read 29.999999999999996. */
  public static double tidy(double quantity) {
    double rounded = Math.rint(quantity * 1e6) / 1e6;
    return Math.abs(rounded - quantity) < 1e-11 * quantity ? rounded : quantity;
  }

  /** The frozen lots, then those that were added. */
  public List<Lot> lots() {
    entries.sort(
        Comparator.comparingInt((Entry entry) -> entry.lot().period())
            .thenComparing(entry -> entry.lot().line())
            .thenComparingDouble(Entry::cover));
    return Stream.concat(request.frozen().stream(), entries.stream().map(Entry::lot)).toList();
  }
}
