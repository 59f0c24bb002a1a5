package dev.lotwise.experiments.internal;

import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Shortage;
import java.util.Optional;

/** The rules of an item's components, sales and stock limits. */
record ItemRules(PlantRules rules, String place, Item item) {
  void check(Forecast forecast) {
    item.components()
        .forEach(
            (part, quantity) ->
                require(
                    quantity > 0 && Double.isFinite(quantity),
                    "components",
                    "must use more than 0 of " + part + ". Raise the quantity, or remove it."));
    checkStorage(item.storage());
    Item.Sales sales = item.sales();
    if (sales != null) {
      checkSales(sales, forecast);
    }
    if (!item.id().isEmpty() && !isSupplied()) {
      need()
          .ifPresent(
              need ->
                  rules.require(
                      false,
                      place,
                      ("(%s) %s, but nothing supplies it. Add it to a line's makes, or give it a"
                              + " purchase, initialStock or receipts.")
                          .formatted(item.id(), need)));
    }
  }

  private void checkStorage(Item.Storage storage) {
    int last = rules.plant().periods();
    rules.requireAlways(
        period -> storage.min().at(period) <= storage.max().at(period),
        place + ".minStock",
        "is above maxStock in period %s. Lower it.");
    require(
        storage.closingMin() <= storage.closingMax(),
        "closingStock",
        "has a min above its max. Lower the min.");
    require(
        storage.closingMin() <= storage.max().at(last),
        "closingStock",
        "is above the last period's maxStock. Lower it.");
    require(
        storage.closingMax() >= storage.min().at(last),
        "closingStock",
        "has a max below the last period's minStock. Raise it.");
  }

  private void checkSales(Item.Sales sales, Forecast forecast) {
    rules.requireAlways(
        period -> sales.min().at(period) <= sales.max().at(period),
        place + ".sales.min",
        "is above max in period %s. Lower it.");
    notWithSales("demand", forecast.of(item.id()).mean().max() > 0);
    notWithSales("backlogCost", item.shortage().kind() == Shortage.Kind.BACKLOG);
    notWithSales("lostSaleCost", item.shortage().isLost());
    notWithSales("service", !item.service().isEmpty());
    require(
        rules.opening().netStockOf(item.id()) >= 0,
        "initialStock",
        "is an opening backlog, which cannot go with sales. Use 0 or more.");
  }

  private void notWithSales(String key, boolean used) {
    require(
        !used && !rules.isWritten(place + "." + key),
        key,
        "cannot go with sales, where the plan chooses how much to sell. Keep one.");
  }

  private boolean isSupplied() {
    Item.Purchase purchase = item.purchase();
    return (purchase != null && purchase.max().max() > 0)
        || rules.plant().lines().stream().anyMatch(line -> line.routing(item.id()).isPresent())
        || rules.opening().netStockOf(item.id()) > 0
        || rules.opening().receipts().stream()
            .anyMatch(receipt -> receipt.item().equals(item.id()) && receipt.quantity() > 0);
  }

  /** Why the item must come from somewhere, demand aside. */
  private Optional<String> need() {
    if (item.sales() != null) {
      return Optional.of("has sales");
    }
    if (item.storage().min().max() > 0 || item.storage().closingMin() > 0) {
      return Optional.of("must be kept in stock");
    }
    return rules.plant().items().stream()
        .filter(parent -> parent.components().containsKey(item.id()))
        .findFirst()
        .map(parent -> "is a component of " + parent.id());
  }

  private void require(boolean holds, String key, String message) {
    rules.require(holds, place + "." + key, message);
  }
}
