package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.model.Item;
import dev.lotwise.model.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what an item is made from, and how it is bought, sold and stored. */
record TradeReader(Horizon horizon, Ids items) {
  static final List<String> KEYS =
      List.of("components", "purchase", "sales", "minStock", "maxStock", "closingStock", "volume");

  /** The item with these terms. Every id must have been declared, since any may be a component. */
  Item complete(Item item, Node node) {
    return item.withComponents(components(node.get("components")))
        .withPurchase(node.get("purchase").ifPresent(this::purchase))
        .withSales(node.get("sales").ifPresent(this::sales))
        .withStorage(storage(node));
  }

  private Map<String, Double> components(Node list) {
    Map<String, Double> components = new HashMap<>();
    Ids listed = new Ids("component");
    for (Node entry : list.list()) {
      entry.allow("item", "quantity");
      Node item = entry.required("item");
      components.put(listed.declare(item, items.resolve(item)), entry.get("quantity").amount(1));
    }
    components.remove("");
    return components;
  }

  private Item.Purchase purchase(Node node) {
    node.allow("cost", "max", "leadTime");
    return new Item.Purchase(
        horizon.series(node.get("cost"), Series.ZERO),
        horizon.series(node.get("max"), Series.UNLIMITED),
        node.get("leadTime").whole(0, Horizon.MOST_PERIODS, 0));
  }

  private Item.Sales sales(Node node) {
    node.allow("min", "max", "price");
    Series min = horizon.series(node.get("min"), Series.ZERO);
    return new Item.Sales(
        min,
        horizon.series(node.required("max"), min),
        horizon.series(node.required("price"), Series.ZERO));
  }

  private Item.Storage storage(Node item) {
    Node closing = item.get("closingStock");
    if (closing.isMap()) {
      closing.allow("min", "max");
    }
    return new Item.Storage(
        horizon.series(item.get("minStock"), Series.ZERO),
        horizon.series(item.get("maxStock"), Series.UNLIMITED),
        (closing.isMap() ? closing.get("min") : closing).amount(0),
        closing.get("max").amount(Double.POSITIVE_INFINITY),
        item.get("volume").amount(1));
  }
}
