package dev.lotwise.lotsizing.internal.shop;

import dev.lotwise.lotsizing.internal.plan.Diagnosis;
import dev.lotwise.lotsizing.internal.plan.Words;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.SupplyPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a shop has no plan. */
final class Obstacles {
  private static final String FIX =
      " Allow overtime, backlog or a purchase, or ease the limits on lots and stock.";

  private Obstacles() {}

  /** A reason that needs no search, if there is one. */
  static Optional<String> plain(Shop shop) {
    List<ItemProblem> items = shop.items().stream().map(ShopItem::problem).toList();
    return new Diagnosis(
            shop.window(),
            new Problem(shop.request().firstPeriod(), items, shop.window().buckets()))
        .plainReason();
  }

  /** What the nearest plan lacks, and on which lines. */
  static String explain(Shop shop, Found found, Limits limits, @Nullable Draft nearest) {
    if (limits.timedOut()) {
      return Diagnosis.OUT_OF_TIME;
    }
    List<String> lacks = new ArrayList<>();
    if (nearest != null) {
      Costing costing = new Costing(shop, nearest);
      shop.items().forEach(item -> lack(shop, item, costing.path(item)).ifPresent(lacks::add));
    }
    String lack =
        lacks.isEmpty()
            ? "the lines cannot make all that is required within their rules."
            : "in the nearest plan, " + Words.list(lacks, "; ") + ".";
    return found.isProvenInfeasible()
        ? "No feasible plan: " + lack + FIX
        : "No feasible plan was found, though none is ruled out: "
            + lack
            + FIX
            + " Or search harder with solve: {search: mip, effort: high}.";
  }

  private static Optional<String> lack(Shop shop, ShopItem item, SupplyPath path) {
    String lines =
        shop.lines().stream()
            .filter(line -> line.line().routing(item.id()).isPresent())
            .map(ShopLine::id)
            .collect(Collectors.joining(", "));
    String name = "item " + item.id() + (lines.isEmpty() ? "" : " (line " + lines + ")");
    for (int t = 0; t < item.periods(); t++) {
      double floor = item.stock().floors().in(CycleCurves.OPENING, t);
      if (floor - path.supply(t) > 1e-7 * Math.max(1, Math.abs(floor))) {
        return Optional.of(
            "%s is %s short in period %s"
                .formatted(name, Words.number(floor - path.supply(t)), item.window().period(t)));
      }
    }
    return item.stock().allowances().stream().anyMatch(allowance -> allowance.excess(path) > 0)
        ? Optional.of(name + " misses its service target")
        : Optional.empty();
  }
}
