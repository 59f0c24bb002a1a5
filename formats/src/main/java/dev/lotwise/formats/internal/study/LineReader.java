package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.model.Yield;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a study's lines. */
final class LineReader {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "id",
                  "capacity",
                  "overtime",
                  "makes",
                  "setups",
                  "changeovers",
                  "initialSetup",
                  "idleKeepsSetup",
                  "splitSetups",
                  "crew"),
              OperationReader.KEYS.stream())
          .toList();

  private final Horizon horizon;
  private final Ids items;
  private final Ids lines;
  private final Map<String, State.Setup> initialSetups = new HashMap<>();

  LineReader(Horizon horizon, Ids items, Ids lines) {
    this.horizon = horizon;
    this.items = items;
    this.lines = lines;
  }

  /** What the lines read so far are set up for at the start, by line id. */
  Map<String, State.Setup> initialSetups() {
    return initialSetups;
  }

  Line read(Node node) {
    node.allow(KEYS);
    String id = lines.declare(node.required("id"));
    Series capacity = horizon.series(node.get("capacity"), Series.UNLIMITED);
    if (node.get("overtime").isPresent() && !node.get("capacity").isPresent()) {
      node.get("overtime").warn("has no effect, since a line with no capacity is unlimited.");
    }
    Ids made = new Ids("entry for");
    List<Routing> makes =
        node.required("makes").list().stream().map(entry -> routing(entry, made)).toList();
    if (node.get("initialSetup").isPresent()) {
      initialSetups.put(
          id, new State.Setup(items.resolve(node.get("initialSetup")), Double.POSITIVE_INFINITY));
    }
    Line line = new Line(id, capacity, overtime(node.get("overtime")), makes);
    return line.withSetups(setups(node, line))
        .withOperation(new OperationReader(horizon).read(node));
  }

  private Setups setups(Node node, Line line) {
    Setups usual = Setups.of(Keys.choice(node.get("setups"), Setups.Kind.PER_PERIOD));
    return new Setups(
        usual.kind(),
        new ChangeoverReader(horizon, items, line).read(node.get("changeovers")),
        node.get("idleKeepsSetup").flag(usual.idleKeepsSetup()),
        node.get("splitSetups").flag(usual.split()),
        node.get("crew").ifPresent(Node::id));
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
    node.allow(
        "item",
        "unitTime",
        "unitCost",
        "setupCost",
        "setupTime",
        "leadTime",
        "yield",
        "minLot",
        "batchSize",
        "maxQuantity",
        "maxWip");
    Node item = node.required("item");
    Node unitTime = node.get("unitTime");

    return new Routing(
        made.declare(item, items.resolve(item)),
        unitTime.isPresent() ? horizon.uncertain(unitTime, Horizon.TIMES) : Uncertain.certain(1),
        horizon.series(node.get("unitCost"), Series.ZERO),
        horizon.series(node.get("setupCost"), Series.ZERO),
        horizon.uncertain(node.get("setupTime"), Horizon.TIMES),
        node.get("leadTime").whole(0, Horizon.MOST_PERIODS, 0),
        yieldOf(node.get("yield")),
        new Routing.Sizes(
            node.get("minLot").amount(0),
            node.get("batchSize").amount(0),
            horizon.series(node.get("maxQuantity"), Series.UNLIMITED),
            node.get("maxWip").amount(Double.POSITIVE_INFINITY)));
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
