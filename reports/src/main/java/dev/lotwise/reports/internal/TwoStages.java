package dev.lotwise.reports.internal;

import dev.lotwise.experiments.Certificate;
import dev.lotwise.experiments.Estimate;
import dev.lotwise.experiments.TwoStageResult;
import dev.lotwise.experiments.internal.CertificateWords;
import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.reports.internal.Row.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The in-sample optimism and the certificates of two-stage strategies. */
public final class TwoStages {
  private TwoStages() {}

  /** The strategies that have either. */
  public static List<Page.Entrant> entrants(Page page) {
    return page.entrants().stream()
        .filter(entrant -> optimism(entrant).isPresent() || certificate(entrant).isPresent())
        .toList();
  }

  public static List<Page.Entrant> plannedOnce(Page page) {
    return page.entrants().stream().filter(entrant -> optimism(entrant).isPresent()).toList();
  }

  public static List<Page.Entrant> certified(Page page) {
    return page.entrants().stream().filter(entrant -> certificate(entrant).isPresent()).toList();
  }

  public static List<Row> optimismRows(Page page) {
    List<Page.Entrant> shown = plannedOnce(page);
    List<TwoStageResult.Optimism> figures =
        shown.stream().map(entrant -> optimism(entrant).orElseThrow()).toList();
    return List.of(
        objectives(shown),
        row(
            "In sample",
            "Over the plan’s own scenarios",
            figures,
            each -> Cell.of(Figure.plain(each.inSample()))),
        row(
            "Simulated",
            "The same objective, over the replications",
            figures,
            each -> Cell.of(Figure.amount(each.simulated()))),
        row("Optimism", "Simulated less in sample", figures, TwoStages::difference));
  }

  public static List<Row> certificateRows(Page page) {
    List<Page.Entrant> shown = certified(page);
    List<Certificate> certificates =
        shown.stream().map(entrant -> certificate(entrant).orElseThrow()).toList();
    List<Row> rows = new ArrayList<>(List.of(objectives(shown)));
    for (CertificateWords.Entry entry : CertificateWords.ENTRIES) {
      rows.add(
          row(
              entry.label(),
              entry.meaning(),
              certificates,
              each -> Cell.of(entry.figure().apply(each))));
    }
    rows.add(
        row(
            "Bounds",
            "What the gap is measured against",
            certificates,
            each -> Cell.text(each.proven() ? "proven" : "not proven", each.basis())));
    return rows;
  }

  /** Every note of a certificate, after its strategy's name. */
  public static List<String> notes(Page page) {
    return certified(page).stream()
        .flatMap(
            entrant ->
                certificate(entrant).orElseThrow().notes().stream()
                    .map(note -> entrant.name() + ": " + note))
        .toList();
  }

  private static Cell difference(TwoStageResult.Optimism optimism) {
    Estimate difference = optimism.difference();
    Figure figure = Figure.amount(difference);
    String note =
        difference.halfWidth() == null
            ? "Too few replications for an interval"
            : difference.excludes(0) || figure.margin().isEmpty() ? "" : "Within the noise";
    return new Cell(figure, note, false, null);
  }

  private static Row objectives(List<Page.Entrant> shown) {
    return row(
        "Objective",
        "What the figures measure",
        shown,
        entrant -> Cell.text(CertificateWords.objective(result(entrant).orElseThrow().risk()), ""));
  }

  private static <T> Row row(String label, String note, List<T> columns, Function<T, Cell> cell) {
    return new Row(label, note, columns.stream().map(cell).toList());
  }

  private static Optional<TwoStageResult> result(Page.Entrant entrant) {
    return Optional.ofNullable(entrant.result().twoStage());
  }

  private static Optional<TwoStageResult.Optimism> optimism(Page.Entrant entrant) {
    return result(entrant).map(TwoStageResult::optimism);
  }

  private static Optional<Certificate> certificate(Page.Entrant entrant) {
    return result(entrant).map(TwoStageResult::certificate);
  }
}
