package dev.lotwise.reports.internal;

import dev.lotwise.experiments.ItemResult;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A strategy's first plan, by item and period.
 *
 * @param periods the last that it covers
 * @param omitted lots of items for which the page has no room
 */
public record PlanGrid(StrategyResult strategy, int periods, List<ItemLots> rows, long omitted) {
  /**
   * What one line makes of one item, or how much is bought or sold.
   *
   * @param source such as "on filler" or "bought"
   * @param cells the text of each period, empty where there is nothing
   */
  public record ItemLots(String item, String source, List<String> cells) {}

  public static PlanGrid of(Page page, StrategyResult strategy) {
    Plan plan = strategy.firstPlan();
    int periods =
        Math.max(plan.lastPeriod(), plan.lots().stream().mapToInt(Lot::period).max().orElse(0));
    Set<String> shown = Set.copyOf(page.items().detailedIds());
    Map<String, Map<String, List<Lot>>> lots =
        plan.lots().stream()
            .collect(
                Collectors.groupingBy(
                    Lot::item,
                    Collectors.groupingBy(Lot::line, TreeMap::new, Collectors.toList())));
    List<ItemLots> rows = new ArrayList<>();
    for (ItemResult item : strategy.items()) {
      if (shown.contains(item.id())) {
        int before = rows.size();
        lots.getOrDefault(item.id(), Map.of())
            .forEach(
                (line, own) ->
                    rows.add(new ItemLots(item.id(), "on " + line, cells(own, periods))));
        trades(item.id(), "bought", plan.actions().purchases(), periods).ifPresent(rows::add);
        trades(item.id(), "sold", plan.actions().sales(), periods).ifPresent(rows::add);
        if (rows.size() == before) {
          rows.add(new ItemLots(item.id(), "no lots", cells(List.of(), periods)));
        }
      }
    }
    return new PlanGrid(
        strategy,
        periods,
        rows,
        plan.lots().stream().filter(lot -> !shown.contains(lot.item())).count());
  }

  public String coverage() {
    String covered = periods == 1 ? "period 1" : "periods 1–" + periods;
    return covered + " of " + strategy.stock().p50().size();
  }

  public boolean hasOrderUpTo() {
    return strategy.firstPlan().lots().stream()
        .anyMatch(lot -> lot.size() instanceof Lot.OrderUpTo);
  }

  public boolean hasAdjustable() {
    return strategy.firstPlan().lots().stream()
        .anyMatch(lot -> lot.size() instanceof Lot.Adjustable);
  }

  public String cost() {
    return Figure.exact(strategy.firstPlan().cost());
  }

  public String costMeaning() {
    return Promises.costMeaning(strategy);
  }

  public String bound() {
    Double bound = strategy.firstPlan().bound();
    return bound == null ? Figure.ABSENT.value() : Figure.exact(bound);
  }

  public Status status() {
    Plan plan = strategy.firstPlan();
    if (plan.is(Plan.Flag.SOFTENED)) {
      return new Status("Softened", "No plan met every requirement");
    }
    if (plan.is(Plan.Flag.TIMED_OUT)) {
      return new Status("Timed out", "The best plan found within the time limit");
    }
    if (strategy.method().equals("given")) {
      return new Status("Given", "Taken from the study as it stands");
    }
    return plan.is(Plan.Flag.OPTIMAL)
        ? new Status("Optimal", "Proved best in the method’s model")
        : new Status("Feasible", "Not proved to be the best");
  }

  /** How the search for a plan ended. */
  public record Status(String label, String meaning) {}

  private static List<String> cells(List<Lot> lots, int periods) {
    String[] cells = new String[periods];
    Arrays.fill(cells, "");
    for (Lot lot : lots) {
      String before = cells[lot.period() - 1];
      cells[lot.period() - 1] = (before.isEmpty() ? "" : before + " + ") + text(lot.size());
    }
    return List.of(cells);
  }

  private static Optional<ItemLots> trades(
      String item, String source, List<Actions.Trade> all, int periods) {
    Map<Integer, Double> byPeriod =
        all.stream()
            .filter(trade -> trade.item().equals(item))
            .collect(Collectors.toMap(Actions.Trade::period, Actions.Trade::quantity, Double::sum));
    List<String> cells =
        IntStream.rangeClosed(1, periods)
            .mapToObj(byPeriod::get)
            .map(quantity -> quantity == null ? "" : units(quantity))
            .toList();
    return byPeriod.isEmpty() ? Optional.empty() : Optional.of(new ItemLots(item, source, cells));
  }

  static String text(Lot.Size size) {
    if (size instanceof Lot.SetupOnly) {
      return "setup";
    }
    if (size instanceof Lot.OrderUpTo rule) {
      Double reorderAt = rule.reorderAt();
      return "↑" + units(rule.level()) + (reorderAt == null ? "" : " if ≤ " + units(reorderAt));
    }
    return (size instanceof Lot.Adjustable ? "≈" : "") + units(size.quantityAt(0));
  }

  static String units(double quantity) {
    return Figure.exact(
        Math.abs(quantity) >= 100
            ? (double) Math.round(quantity)
            : new BigDecimal(quantity, new MathContext(3)).doubleValue());
  }
}
