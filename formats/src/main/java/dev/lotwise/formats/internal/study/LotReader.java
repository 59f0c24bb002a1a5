package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.internal.input.Document;
import dev.lotwise.formats.internal.input.Faults;
import dev.lotwise.formats.internal.input.FormatVersion;
import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.formats.internal.input.Table;
import dev.lotwise.formats.internal.input.Table.Column;
import dev.lotwise.formats.internal.output.LotJson;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plant;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads the lots of a {@code given} strategy: a list, a plan.csv or a plan.json. */
record LotReader(Horizon horizon, Ids items, Ids lines, Plant plant) {
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("period"),
          Column.text("line"),
          Column.text("item"),
          Column.number("quantity").optional(),
          Column.number("orderUpTo").optional(),
          Column.number("reorderAt").optional(),
          Column.text("strategy").optional());

  List<Lot> read(Node node) {
    if (node.isMap()) {
      node.expected("a list of lots or the path of a plan.csv");
      return List.of();
    }
    List<Node> rows =
        node.isList()
            ? node.list()
            : NamedFile.of(node).flatMap(file -> rows(file, node.faults())).orElse(List.of());
    checkOneStrategy(rows);
    return rows.stream().map(this::lot).sorted(Comparator.comparingInt(Lot::period)).toList();
  }

  private Optional<List<Node>> rows(Path file, Faults faults) {
    if (Document.isJson(file)) {
      return Document.read(file, faults).map(this::lotsOf);
    }
    Optional<List<Node>> rows = Table.read(file, COLUMNS, faults);
    if (rows.isPresent() && rows.get().isEmpty()) {
      faults.warn(file, 0, "has no lots, so nothing is made.");
    }
    return rows;
  }

  private List<Node> lotsOf(Node plan) {
    FormatVersion.check(plan);
    if (!plan.isMap()) {
      plan.expected("a plan.json");
    }
    Node last = plan.get("lastPeriod");
    if (last.whole(1, Horizon.MOST_PERIODS, horizon.periods()) < horizon.periods()) {
      last.warn("is " + last.spelling() + ", so nothing is made in the study's later periods.");
    }
    return plan.required("lots").list();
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

  private Lot lot(Node node) {
    node.allow(COLUMNS.stream().map(Column::name).toList());
    String line = lines.resolve(node.required("line"));
    String item = items.resolve(node.required("item"));
    if (!line.isEmpty()
        && !item.isEmpty()
        && plant.lines().stream()
            .noneMatch(known -> known.id().equals(line) && known.routing(item).isPresent())) {
      node.get("item")
          .fault(
              "is "
                  + item
                  + ", which line "
                  + line
                  + " does not make. Add it to the line's makes, or use another line.");
    }
    return new Lot(horizon.period(node.required("period")), line, item, LotJson.size(node));
  }
}
