package dev.lotwise.reports.internal;

import dev.lotwise.experiments.Quantity;
import dev.lotwise.experiments.Robustness;
import dev.lotwise.experiments.internal.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The worst cases and the prices of robustness, as the report shows them. */
public final class Stress {
  /** Beyond so many values of a scenario, the page leaves the rest to worst-case.csv. */
  private static final int MOST_VALUES = 60;

  private Stress() {}

  /** A strategy with its worst case. */
  public record Worst(Page.Entrant entrant, Robustness.WorstCase worst) {
    public String cost() {
      return (worst.exact() ? "" : "≥ ") + Figure.exact(worst.cost());
    }

    public String standing() {
      return (worst.exact() ? "Exact" : "A lower bound: the worst scenario that a search found")
          + (worst.spills() ? ". Work spills into later periods" : "");
    }

    /** The first values that are not at their mean. */
    public List<Robustness.Value> strays() {
      return allStrays().limit(MOST_VALUES).toList();
    }

    public long omitted() {
      return Math.max(0, allStrays().count() - MOST_VALUES);
    }

    private Stream<Robustness.Value> allStrays() {
      return worst.scenario().stream().filter(value -> value.value() != value.mean());
    }
  }

  /** A strategy with its prices. */
  public record Priced(Page.Entrant entrant, List<Robustness.Price> prices) {}

  public static List<Worst> worstCases(Page page) {
    List<Worst> all = new ArrayList<>();
    for (Page.Entrant entrant : page.entrants()) {
      of(page, entrant)
          .map(Robustness::worstCase)
          .ifPresent(worst -> all.add(new Worst(entrant, worst)));
    }
    return all;
  }

  public static List<Priced> prices(Page page) {
    return page.entrants().stream()
        .map(
            entrant ->
                new Priced(entrant, of(page, entrant).map(Robustness::prices).orElse(List.of())))
        .filter(priced -> !priced.prices().isEmpty())
        .toList();
  }

  private static Optional<Robustness> of(Page page, Page.Entrant entrant) {
    return page.comparison().robustness().stream()
        .filter(robustness -> robustness.strategy().equals(entrant.name()))
        .findFirst();
  }

  /** "Demand for cola". */
  public static String label(Quantity quantity) {
    String place = quantity.item() + " on " + quantity.line();
    return switch (quantity.kind()) {
      case DEMAND -> "Demand for " + quantity.item();
      case SETUP_TIME ->
          "Setup of " + place + (quantity.lot() > 1 ? ", lot " + quantity.lot() : "");
      case UNIT_TIME -> "Unit time of " + place;
    };
  }
}
