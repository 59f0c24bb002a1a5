package dev.lotwise.formats.internal.study;

import dev.lotwise.experiments.Method;
import dev.lotwise.formats.internal.input.Document;
import dev.lotwise.formats.internal.input.Faults;
import dev.lotwise.formats.internal.input.FormatVersion;
import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.formats.internal.input.Table;
import dev.lotwise.formats.internal.input.Table.Column;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Reads the plan of a {@code given} strategy: lists in the study, a plan.csv or a plan.json. */
record GivenReader(Horizon horizon, Ids items, Ids lines, Plant plant) {
  static final List<String> KEYS = List.of("lots", "purchases", "sales", "shutdowns");

  /** The {@code action} of a row of a plan.csv that belongs to each of those lists. */
  private static final List<String> ACTIONS = List.of("lot", "purchase", "sale", "shutdown");

  private static final List<Column> COLUMNS =
      List.of(
          Column.number("period"),
          Column.text("line"),
          Column.text("item"),
          Column.number("quantity").optional(),
          Column.number("orderUpTo").optional(),
          Column.number("reorderAt").optional(),
          Column.text("setupOnly").optional(),
          Column.number("microPeriod").optional(),
          Column.number("start").optional(),
          Column.number("until").optional(),
          Column.text("reaction").optional(),
          Column.text("action").optional(),
          Column.text("strategy").optional());

  Method.Given read(Node strategy) {
    Node lots = strategy.required("lots");
    Map<String, List<Node>> inFile = Map.of();
    if (lots.isMap()) {
      lots.expected("a list of lots or the path of a plan.csv");
    } else if (!lots.isList()) {
      inFile = NamedFile.of(lots).flatMap(file -> lists(file, lots.faults())).orElse(Map.of());
    }
    LotReader reader = new LotReader(horizon, items, lines, plant);
    List<Node> rows = lots.isList() ? lots.list() : inFile.getOrDefault("lots", List.of());
    checkOneStrategy(rows);
    return new Method.Given(
        inOrder(rows, reader::lot, Lot::period),
        new Actions(
            inOrder(rows(strategy, "purchases", inFile), reader::purchase, Actions.Trade::period),
            inOrder(rows(strategy, "sales", inFile), reader::sale, Actions.Trade::period),
            inOrder(
                rows(strategy, "shutdowns", inFile), reader::shutdown, Actions.Shutdown::period)));
  }

  private static <T> List<T> inOrder(
      List<Node> rows, Function<Node, T> reader, ToIntFunction<T> period) {
    return rows.stream().map(reader).sorted(Comparator.comparingInt(period)).toList();
  }

  private static List<Node> rows(Node strategy, String key, Map<String, List<Node>> inFile) {
    Node inline = strategy.get(key);
    List<Node> filed = inFile.getOrDefault(key, List.of());
    if (inline.isPresent() && !filed.isEmpty()) {
      inline.fault("are also in the file that lots names. Keep them in one place.");
    }
    return inline.isPresent() ? inline.list() : filed;
  }

  private Optional<Map<String, List<Node>>> lists(Path file, Faults faults) {
    if (Document.isJson(file)) {
      return Document.read(file, faults).map(this::listsOfJson);
    }
    Optional<List<Node>> rows = Table.read(file, COLUMNS, faults);
    if (rows.isPresent() && rows.get().isEmpty()) {
      faults.warn(file, 0, "has no lots, so nothing is made.");
    }
    return rows.map(GivenReader::listsOfTable);
  }

  private static Map<String, List<Node>> listsOfTable(List<Node> rows) {
    checkOneStrategy(rows);
    Map<String, List<Node>> lists = new HashMap<>();
    for (Node row : rows) {
      Node action = row.get("action");
      int at = action.isPresent() ? ACTIONS.indexOf(action.choice(ACTIONS, "")) : 0;
      if (at >= 0) {
        lists.computeIfAbsent(KEYS.get(at), key -> new ArrayList<>()).add(row.without("action"));
      }
    }
    return lists;
  }

  private Map<String, List<Node>> listsOfJson(Node plan) {
    FormatVersion.check(plan);
    if (!plan.isMap()) {
      plan.expected("a plan.json");
    }
    Node last = plan.get("lastPeriod");
    if (last.whole(1, Horizon.MOST_PERIODS, horizon.periods()) < horizon.periods()) {
      last.warn("is " + last.spelling() + ", so nothing is made in the study's later periods.");
    }
    plan.required("lots");
    return KEYS.stream().collect(Collectors.toMap(key -> key, key -> plan.get(key).list()));
  }

  /** A run's plans.csv holds every strategy's lots, which must not pass for one plan. */
  private static void checkOneStrategy(List<Node> rows) {
    List<Node> names =
        rows.stream().map(row -> row.get("strategy")).filter(Node::isPresent).toList();
    names.stream()
        .filter(name -> !name.spelling().equals(names.get(0).spelling()))
        .findFirst()
        .ifPresent(
            name ->
                name.fault("changes to " + name.spelling() + ". Keep the lots of one strategy."));
  }
}
