package dev.lotwise.reports.internal;

import dev.lotwise.experiments.Fan;
import dev.lotwise.experiments.ItemResult;
import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.reports.internal.Row.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Net stock over time: the numbers of the fan charts, and a table of the total. */
public final class Stock {
  private Stock() {}

  /** JSON, indexed by choice (the total, then each item), strategy, percentile and period. */
  public static String fans(Page page) {
    List<List<Fan>> choices = new ArrayList<>();
    choices.add(page.entrants().stream().map(entrant -> entrant.result().stock()).toList());
    page.items()
        .details()
        .forEach(results -> choices.add(results.stream().map(ItemResult::stock).toList()));
    return Charts.json(
        choices.stream().map(fans -> fans.stream().map(Stock::percentiles).toList()).toList());
  }

  public static List<Row> rows(Page page) {
    return IntStream.range(0, page.comparison().periods())
        .mapToObj(
            index ->
                Row.of(
                    Integer.toString(index + 1),
                    "",
                    page,
                    entrant -> cell(entrant.result().stock(), index)))
        .toList();
  }

  private static Cell cell(Fan fan, int index) {
    return Cell.text(
        text(fan.p50().get(index)),
        text(fan.p5().get(index)) + " to " + text(fan.p95().get(index)));
  }

  private static String text(double units) {
    return Figure.exact(round(units).doubleValue());
  }

  private static List<List<BigDecimal>> percentiles(Fan fan) {
    return Stream.of(fan.p5(), fan.p25(), fan.p50(), fan.p75(), fan.p95())
        .map(values -> values.stream().map(Stock::round).toList())
        .toList();
  }

  /** Three significant digits are all that a chart shows, and more than a percentile deserves. */
  private static BigDecimal round(double units) {
    return Math.abs(units) < Figure.NOISE
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(units).round(new MathContext(3)).stripTrailingZeros();
  }
}
