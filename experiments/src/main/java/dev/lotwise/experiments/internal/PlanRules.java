package dev.lotwise.experiments.internal;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Setups;
import java.util.Optional;

/**
 * Whether a plant can do what is asked of it. The place of a breach is a key of the lot or action.
 * An id that the plant does not have breaks none of these rules.
 */
public final class PlanRules {
  private PlanRules() {}

  /** What is wrong with a changeover, in words that follow its place. */
  public static Optional<String> changeover(Line line, Setups.Pair pair) {
    if (!pair.from().isEmpty() && pair.from().equals(pair.to())) {
      return Optional.of(
          "goes from " + pair.from() + " to itself, which needs no setup. Remove it.");
    }
    return notMade(line, pair.from()).or(() -> notMade(line, pair.to()));
  }

  /** Words that follow a place which names an item, if the line does not make it. */
  public static Optional<String> notMade(Line line, String item) {
    return item.isEmpty() || line.routing(item).isPresent()
        ? Optional.empty()
        : Optional.of(
            "names %s, which line %s does not make. Add it to the line's makes, or remove it."
                .formatted(item, line.id()));
  }

  public static Optional<Breach> lot(Plant plant, Lot lot) {
    if (lot.size() instanceof Lot.Adjustable rule && rule.reaction().size() >= lot.period()) {
      return Optional.of(
          new Breach(
              "reaction",
              "reaches back before period 1. Keep one share for each earlier period at most."));
    }
    if (!lot.isSetupOnly() && Double.isFinite(lot.timing().until())) {
      return Optional.of(new Breach("until", "goes with setupOnly. Remove it."));
    }
    return line(plant, lot.line())
        .filter(line -> lot.isSetupOnly() && !line.setups().keepsState())
        .map(
            line ->
                new Breach(
                    "setupOnly",
                    "has no meaning on the per-period line %s, where every lot has its own setup."
                            .formatted(line.id())
                        + " Remove the lot, or change the line's setups."));
  }

  public static Optional<Breach> purchase(Plant plant, Actions.Trade trade) {
    return item(plant, trade.item())
        .filter(item -> item.purchase() == null)
        .map(item -> lacks("item", item.id(), "purchase"));
  }

  public static Optional<Breach> sale(Plant plant, Actions.Trade trade) {
    return item(plant, trade.item())
        .filter(item -> item.sales() == null)
        .map(item -> lacks("item", item.id(), "sales"));
  }

  public static Optional<Breach> shutdown(Plant plant, Actions.Shutdown shutdown) {
    return line(plant, shutdown.line())
        .filter(line -> line.operation().shutdown() == null)
        .map(line -> lacks("line", line.id(), "shutdown"));
  }

  private static Breach lacks(String kind, String id, String key) {
    return new Breach(
        kind,
        "is %s, which has no %s key. Add that to the %s, or remove this entry."
            .formatted(id, key, kind));
  }

  private static Optional<Line> line(Plant plant, String id) {
    return plant.lines().stream().filter(line -> line.id().equals(id)).findFirst();
  }

  private static Optional<Item> item(Plant plant, String id) {
    return plant.items().stream().filter(item -> item.id().equals(id)).findFirst();
  }
}
