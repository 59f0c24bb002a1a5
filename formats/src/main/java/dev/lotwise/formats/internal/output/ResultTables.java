package dev.lotwise.formats.internal.output;

import dev.lotwise.experiments.Comparison;
import dev.lotwise.experiments.Estimate;
import dev.lotwise.experiments.Fan;
import dev.lotwise.experiments.ItemResult;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.model.Lot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison as CSV tables. Each metric has a column for its mean and one for its half-width. */
public final class ResultTables {
  private static final List<Metric> OF_LINES =
      List.of(Metric.OVERTIME, Metric.OVERTIME_COST, Metric.SETUPS);

  /** Each table, by the name of its file. */
  public static final Map<String, Function<Comparison, Content>> BY_NAME =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of(
                  "summary.csv", ResultTables::summary,
                  "items.csv", ResultTables::items,
                  "targets.csv", ResultTables::targets,
                  "lines.csv", ResultTables::lines,
                  "differences.csv", ResultTables::differences,
                  "stock.csv", ResultTables::stock,
                  "plans.csv", ResultTables::plans)));

  private ResultTables() {}

  /** Every metric, but scrap only if the plant has any. */
  private static List<Metric> metrics(Comparison comparison) {
    boolean scraps =
        comparison.strategies().stream()
            .anyMatch(result -> result.metrics().containsKey(Metric.SCRAP));
    return Stream.of(Metric.values())
        .filter(metric -> !metric.isOptional() || (scraps && metric == Metric.SCRAP))
        .toList();
  }

  private static Content summary(Comparison comparison) {
    List<Metric> all = metrics(comparison);
    List<String> header =
        new ArrayList<>(header(all, "strategy", "method", "plans", "softenedPlans"));
    header.addAll(List.of("promisedCost", "promisedOvertime", "promisedOvertimeCost"));
    return Csv.table(
        header,
        csv -> {
          for (StrategyResult result : comparison.strategies()) {
            List<@Nullable Object> cells =
                cells(
                    all,
                    result.metrics(),
                    result.name(),
                    result.method(),
                    result.plans(),
                    result.softenedPlans());
            cells.add(result.promised().cost());
            cells.add(result.promised().overtime());
            cells.add(result.promised().overtimeCost());
            csv.row(cells.toArray());
          }
        });
  }

  private static Content targets(Comparison comparison) {
    return Csv.table(
        List.of(
            "strategy",
            "item",
            "measure",
            "periods",
            "level",
            "promised",
            "achieved",
            "achievedHalfWidth",
            "missed"),
        csv -> {
          for (StrategyResult result : comparison.strategies()) {
            for (ItemResult item : result.items()) {
              for (ItemResult.Target target : item.targets()) {
                Estimate achieved = target.achieved();
                csv.row(
                    result.name(),
                    item.id(),
                    target.target().measure().key(),
                    target.target().periods(),
                    target.target().level(),
                    target.promised(),
                    achieved == null ? null : achieved.mean(),
                    achieved == null ? null : achieved.halfWidth(),
                    target.missed());
              }
            }
          }
        });
  }

  private static Content items(Comparison comparison) {
    List<Metric> all = metrics(comparison);
    return Csv.table(
        header(all, "strategy", "item"),
        csv -> {
          for (StrategyResult result : comparison.strategies()) {
            result.items().forEach(item -> row(csv, all, item.metrics(), result.name(), item.id()));
          }
        });
  }

  private static Content lines(Comparison comparison) {
    return Csv.table(
        header(OF_LINES, "strategy", "line"),
        csv -> {
          for (StrategyResult result : comparison.strategies()) {
            result
                .lines()
                .forEach(line -> row(csv, OF_LINES, line.metrics(), result.name(), line.id()));
          }
        });
  }

  private static Content differences(Comparison comparison) {
    List<Metric> all = metrics(comparison);
    return Csv.table(
        header(all, "strategy", "baseline"),
        csv ->
            comparison
                .differences()
                .forEach(pair -> row(csv, all, pair.metrics(), pair.strategy(), pair.baseline())));
  }

  private static Content stock(Comparison comparison) {
    return Csv.table(
        List.of("strategy", "item", "period", "p5", "p25", "p50", "p75", "p95"),
        csv -> {
          for (StrategyResult result : comparison.strategies()) {
            for (ItemResult item : result.items()) {
              Fan fan = item.stock();
              for (int at = 0; at < fan.p50().size(); at++) {
                csv.row(
                    result.name(),
                    item.id(),
                    at + 1,
                    fan.p5().get(at),
                    fan.p25().get(at),
                    fan.p50().get(at),
                    fan.p75().get(at),
                    fan.p95().get(at));
              }
            }
          }
        });
  }

  private static Content plans(Comparison comparison) {
    return Csv.table(
        Stream.concat(Stream.of("strategy"), PlanFiles.COLUMNS.stream()).toList(),
        csv -> {
          for (StrategyResult result : comparison.strategies()) {
            for (Lot lot : result.firstPlan().lots()) {
              csv.row(
                  Stream.concat(Stream.of(result.name()), PlanFiles.cells(lot).stream()).toArray());
            }
          }
        });
  }

  private static List<String> header(List<Metric> metrics, String... first) {
    return Stream.concat(
            Stream.of(first),
            metrics.stream().flatMap(metric -> Stream.of(metric.key(), metric.key() + "HalfWidth")))
        .toList();
  }

  private static void row(
      Csv csv, List<Metric> columns, Map<Metric, Estimate> metrics, Object... first) {
    csv.row(cells(columns, metrics, first).toArray());
  }

  private static List<@Nullable Object> cells(
      List<Metric> columns, Map<Metric, Estimate> metrics, Object... first) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(first));
    for (Metric metric : columns) {
      Estimate estimate = metrics.get(metric);
      cells.add(estimate == null ? null : estimate.mean());
      cells.add(estimate == null ? null : estimate.halfWidth());
    }
    return cells;
  }
}
