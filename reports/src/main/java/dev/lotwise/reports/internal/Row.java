package dev.lotwise.reports.internal;

import dev.lotwise.experiments.internal.Figure;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table that has a column for each strategy.
 *
 * @param note explains the label; may be empty
 */
public record Row(String label, String note, List<Cell> cells) {
  /**
   * One strategy's figure.
   *
   * @param note shown beneath it; may be empty
   * @param bar the length of a bar in percent of the cell, or null for none
   */
  public record Cell(Figure figure, String note, boolean alarming, @Nullable Long bar) {
    static Cell of(Figure figure) {
      return new Cell(figure, "", false, null);
    }

    static Cell text(String value, String note) {
      return new Cell(new Figure(value, ""), note, false, null);
    }
  }

  static Row of(String label, String note, Page page, Function<Page.Entrant, Cell> cell) {
    return new Row(label, note, page.entrants().stream().map(cell).toList());
  }
}
