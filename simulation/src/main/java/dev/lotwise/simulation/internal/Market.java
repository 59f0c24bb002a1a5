package dev.lotwise.simulation.internal;

import dev.lotwise.model.Item;
import dev.lotwise.simulation.TraceEvent.Kind;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes a plan's purchases and sales. */
final class Market {
  private final Floor floor;
  private final Layout layout;
  private final Warehouse warehouse;
  private final int[] bought;
  private final int[] sold;

  Market(Floor floor) {
    this.floor = floor;
    layout = floor.layout();
    warehouse = floor.warehouse();
    bought = itemsWith(item -> item.purchase() != null);
    sold = itemsWith(item -> item.sales() != null);
  }

  private int[] itemsWith(Predicate<Item> trait) {
    return IntStream.range(0, layout.items())
        .filter(item -> trait.test(layout.item(item)))
        .toArray();
  }

  void buy(Schedule schedule, int period) {
    for (int item : bought) {
      double quantity = schedule.purchase(layout.cell(item, period));
      if (quantity > layout.tolerance(item)) {
        Item.Purchase terms = Objects.requireNonNull(layout.item(item).purchase());
        floor.totals().add(item, Total.PURCHASE_COST, quantity * terms.cost().at(period));
        warehouse.order(item, quantity);
        warehouse.deliver(item, period, terms.leadTime(), quantity, true);
        floor.tracer().stock(Kind.PURCHASE, item, quantity, warehouse.netStock(item));
      }
    }
  }

  void sell(Schedule schedule, int period) {
    for (int item : sold) {
      Item.Sales terms = Objects.requireNonNull(layout.item(item).sales());
      double planned = schedule.sale(layout.cell(item, period));
      double quantity = warehouse.take(item, planned);
      double price = terms.price().at(period);
      floor.totals().add(item, Total.REVENUE, price * quantity);
      floor.totals().add(item, Total.FORGONE_REVENUE, price * (terms.max().at(period) - quantity));
      if (quantity > 0) {
        floor.tracer().stock(Kind.SALE, item, quantity, warehouse.netStock(item));
      }
      if (quantity < planned) {
        floor.tracer().stock(Kind.MISSED_SALE, item, planned - quantity, warehouse.netStock(item));
      }
    }
  }
}
