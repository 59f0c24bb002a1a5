package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.internal.input.Faults;
import dev.lotwise.formats.internal.input.Node;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The probability column of a scenario table. It may stand on one row of a scenario, or on all. */
final class ScenarioProbabilities {
  /** So far from 1 may a sum of rounded figures lie. */
  private static final double ROUNDING = 1e-3 + 1e-12;

  private record Cell(int line, double probability) {}

  private final Map<String, Cell> cells = new HashMap<>();
  private final Set<String> contradicted = new HashSet<>();

  void add(String scenario, Node node) {
    if (!node.isPresent()) {
      return;
    }
    int before = node.faults().count();
    double probability = node.finite(1);
    if (probability <= 0 || probability > 1) {
      node.fault(
          "must be above 0 and at most 1, not "
              + node.spelling()
              + ". Write 25% as 0.25, and leave out a scenario that cannot happen.");
    }
    if (node.faults().count() > before) {
      return;
    }
    Cell first = cells.putIfAbsent(scenario, new Cell(node.line(), probability));
    if (first != null && first.probability != probability && contradicted.add(scenario)) {
      node.fault(
          "is %s, but scenario %s has %s on line %s. Give each scenario one probability."
              .formatted(node.spelling(), scenario, Keys.brief(first.probability), first.line));
    }
  }

  /**
   * Those of some scenarios, scaled to sum to exactly 1; none if the table has none, or a fault.
   */
  List<Double> of(Set<String> scenarios, Path file, Faults faults) {
    if (cells.isEmpty()) {
      return List.of();
    }
    List<String> without = scenarios.stream().filter(name -> !cells.containsKey(name)).toList();
    if (!without.isEmpty()) {
      String more = without.size() > 1 ? ", nor have " + (without.size() - 1) + " more" : "";
      faults.add(
          file,
          0,
          "scenario %s has no probability%s. Give one to every scenario, or to none."
              .formatted(without.get(0), more));
      return List.of();
    }
    List<Double> given =
        scenarios.stream()
            .map(name -> Objects.requireNonNull(cells.get(name)).probability)
            .toList();
    double sum = given.stream().mapToDouble(Double::doubleValue).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      faults.add(
          file,
          0,
          "the probabilities of its %s scenarios sum to %s. Make them sum to 1."
              .formatted(given.size(), Keys.brief(sum)));
      return List.of();
    }
    return given.stream().map(probability -> probability / sum).toList();
  }
}
