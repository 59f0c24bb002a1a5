package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Series;
import java.util.List;

/** Reads a line's limits, its further costs, and its stops. */
record OperationReader(Horizon horizon) {
  static final List<String> KEYS =
      List.of(
          "limits",
          "jointSetupCost",
          "container",
          "standbyCost",
          "shutdown",
          "downtime",
          "breakdowns");

  Operation read(Node line) {
    return new Operation(
        limits(line.get("limits")),
        horizon.series(line.get("jointSetupCost"), Series.ZERO),
        line.get("container").ifPresent(this::container),
        line.get("standbyCost").amount(0),
        line.get("shutdown").ifPresent(OperationReader::shutdown),
        line.get("downtime").list().stream().map(this::downtime).toList(),
        line.get("breakdowns").ifPresent(this::breakdowns));
  }

  private Operation.Limits limits(Node node) {
    node.allow("items", "changeovers", "quantity");
    return new Operation.Limits(
        horizon.series(node.get("items"), Series.UNLIMITED),
        horizon.series(node.get("changeovers"), Series.UNLIMITED),
        horizon.series(node.get("quantity"), Series.UNLIMITED));
  }

  private Operation.Container container(Node node) {
    node.allow("size", "cost");
    return new Operation.Container(
        node.required("size").amount(1), horizon.series(node.required("cost"), Series.ZERO));
  }

  private static Operation.Shutdown shutdown(Node node) {
    node.allow("cost", "costPerTime", "minTime");
    return new Operation.Shutdown(
        node.get("cost").amount(0),
        node.get("costPerTime").amount(0),
        node.get("minTime").amount(0));
  }

  private Operation.Downtime downtime(Node node) {
    node.allow("period", "from", "to");
    return new Operation.Downtime(
        horizon.period(node.required("period")),
        node.required("from").amount(0),
        node.required("to").amount(0));
  }

  private Operation.Breakdowns breakdowns(Node node) {
    node.allow("meanTimeBetween", "repairTime");
    return new Operation.Breakdowns(
        node.required("meanTimeBetween").amount(1),
        horizon.uncertain(node.required("repairTime"), Horizon.TIMES));
  }
}
