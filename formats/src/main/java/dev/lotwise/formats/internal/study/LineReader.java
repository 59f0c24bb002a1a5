package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Yield;
import java.util.List;

/** Reads a study's lines. */
record LineReader(Horizon horizon, Ids items, Ids lines) {
  Line read(Node node) {
    node.allow("id", "capacity", "overtime", "setups", "makes");
    String id = lines.declare(node.required("id"));
    node.get("setups").choice(List.of("per-period"), "per-period");
    Series capacity = horizon.series(node.get("capacity"), Series.UNLIMITED);
    if (node.get("overtime").isPresent() && !node.get("capacity").isPresent()) {
      node.get("overtime").warn("has no effect, since a line with no capacity is unlimited.");
    }
    Ids made = new Ids("entry for");
    List<Routing> makes =
        node.required("makes").list().stream().map(entry -> routing(entry, made)).toList();
    return new Line(id, capacity, overtime(node.get("overtime")), makes);
  }

  private Overtime overtime(Node node) {
    if (!node.isPresent()) {
      return Overtime.NONE;
    }
    node.allow("cost", "max");
    return new Overtime(
        horizon.series(node.get("cost"), Series.ZERO),
        horizon.series(node.get("max"), Series.UNLIMITED));
  }

  private Routing routing(Node node, Ids made) {
    node.allow("item", "unitTime", "unitCost", "setupCost", "setupTime", "leadTime", "yield");
    Node item = node.required("item");
    Node unitTime = node.get("unitTime");
    Series one = Series.constant(1);
    return new Routing(
        made.declare(item, items.resolve(item)),
        unitTime.get("distribution").refuseIfNotSupported() ? one : horizon.series(unitTime, one),
        horizon.series(node.get("unitCost"), Series.ZERO),
        horizon.series(node.get("setupCost"), Series.ZERO),
        horizon.uncertain(node.get("setupTime"), Horizon.TIMES),
        node.get("leadTime").whole(0, Horizon.MOST_PERIODS, 0),
        yieldOf(node.get("yield")));
  }

  private static Yield yieldOf(Node node) {
    if (!node.isPresent()) {
      return Yield.PERFECT;
    }
    node.allow("distribution", "chance");
    String name =
        node.required("distribution")
            .choice(List.of("binomial", "interrupted-geometric"), "binomial");
    Node given = node.required("chance");
    double chance = given.finite(1);
    if (!(chance > 0 && chance <= 1)) {
      given.fault(
          "must be above 0 and at most 1, not " + given.spelling() + ". Write 98% as 0.98.");
      return Yield.PERFECT;
    }
    return new Yield(
        name.equals("binomial") ? Yield.Kind.BINOMIAL : Yield.Kind.INTERRUPTED_GEOMETRIC, chance);
  }
}
