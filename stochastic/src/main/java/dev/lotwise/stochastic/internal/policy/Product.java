package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Law;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An item with its demand and the one line that makes it. */
record Product(Item item, Uncertain demand, Line line, Routing routing, int horizon) {
  /** In order of id, so that the order of a study's lists cannot change a plan. */
  static List<Product> all(PlanRequest request, String method) {
    Map<String, List<Product>> made = new HashMap<>();
    Map<String, Item> items = new TreeMap<>();
    request.plant().items().forEach(item -> items.put(item.id(), item));
    for (Line line : request.plant().lines()) {
      for (Routing routing : line.makes()) {
        Item item = Objects.requireNonNull(items.get(routing.item()));
        Uncertain demand = request.forecast().of(item.id());
        made.computeIfAbsent(item.id(), id -> new ArrayList<>())
            .add(new Product(item, demand, line, routing, request.plant().periods()));
      }
    }
    List<Product> products = new ArrayList<>();
    for (String id : items.keySet()) {
      List<Product> ways = made.getOrDefault(id, List.of());
      if (ways.size() != 1) {
        throw new IllegalArgumentException(
            "%s needs one line for each item, and %s is made on %s. List it under one line, or use loss-function."
                .formatted(method, id, ways.isEmpty() ? "no line" : "several lines"));
      }
      products.add(ways.get(0));
    }
    return products;
  }

  /** The time that a line has in a period at no cost; may be infinite. */
  static double freeTime(Line line, int period) {
    return line.overtime().cost().at(period) > 0
        ? line.capacity().at(period)
        : line.maxTime(period);
  }

  String id() {
    return item.id();
  }

  int leadTime() {
    return routing.leadTime();
  }

  /** The last period whose lot arrives within the horizon. */
  int lastRelease() {
    return horizon - leadTime();
  }

  boolean losesSales() {
    return item.shortage().isLost();
  }

  boolean hasShortageCost() {
    return item.shortage().cost().max() > 0;
  }

  double average(Series series) {
    return series.sum(1, horizon) / horizon;
  }

  Lot lot(int period, Lot.Size size) {
    return new Lot(period, line.id(), id(), size);
  }

  /** The expected holding and shortage cost of a period in which a supply meets a demand. */
  double stockCost(int period, double supply, Law demanded) {
    double shortage = demanded.loss(supply);
    return item.holdingCost().at(period) * Math.max(0, supply - demanded.mean() + shortage)
        + item.shortage().cost().at(period) * shortage;
  }
}
