package dev.lotwise.experiments;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Plan;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.rollinghorizon.internal.PlanCount;
import dev.lotwise.simulation.internal.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a strategy's tally into its result, with items and lines in the study's order. */
final class Summary {
  private final Study study;
  private final Layout layout;
  private final Tally tally;
  private final StockPaths paths;
  private final Intervals intervals;
  private final boolean random;

  Summary(Study study, Layout layout, Tally tally, StockPaths paths) {
    this.study = study;
    this.layout = layout;
    this.tally = tally;
    this.paths = paths;
    intervals = new Intervals(study.replications());
    random = layout.isRandom();
  }

  StrategyResult of(Contender contender, @Nullable TwoStageResult twoStage) {
    Strategy strategy = contender.strategy();
    Plan firstPlan = contender.horizon().firstPlan();
    int[] everyItem = IntStream.range(0, layout.items()).toArray();
    Map<Metric, Estimate> metrics = metrics(layout.plantRow(), everyItem);
    return new StrategyResult(
        strategy.name(),
        strategy.method().key(),
        strategy.replan(),
        metrics,
        study.plant().items().stream().map(item -> item(item, firstPlan)).toList(),
        study.plant().lines().stream().map(this::line).toList(),
        waiting(everyItem),
        paths.fan(everyItem),
        firstPlan,
        tally.plans().plans(),
        tally.plans().softened(),
        warnings(strategy, firstPlan),
        promised(strategy, firstPlan),
        twoStage);
  }

  private StrategyResult.Promised promised(Strategy strategy, Plan firstPlan) {
    Double cost = firstPlan.lastPeriod() < layout.periods() ? null : firstPlan.cost();
    Optional<ExpectedOvertime> overtime =
        strategy.replan() == null ? ExpectedOvertime.of(study, firstPlan.lots()) : Optional.empty();
    return new StrategyResult.Promised(
        cost,
        overtime.map(ExpectedOvertime::time).orElse(null),
        overtime.map(ExpectedOvertime::cost).orElse(null));
  }

  private static @Nullable Double promised(Plan plan, Item item, ServiceTarget target) {
    return plan.promises().stream()
        .filter(promise -> promise.item().equals(item.id()) && promise.target().equals(target))
        .map(Plan.Promise::level)
        .findFirst()
        .orElse(null);
  }

  private ItemResult item(Item item, Plan firstPlan) {
    int number = layout.itemNumber(item.id());
    Map<Metric, Estimate> metrics = metrics(number, number);
    List<ItemResult.Target> targets =
        item.service().stream()
            .map(
                target ->
                    new ItemResult.Target(
                        target,
                        achieved(number, target, metrics),
                        promised(firstPlan, item, target)))
            .toList();
    return new ItemResult(item.id(), metrics, targets, waiting(number), paths.fan(number));
  }

  private StrategyResult.LineResult line(Line line) {
    int row = layout.lineRow(layout.lineNumber(line.id()));
    return new StrategyResult.LineResult(line.id(), metrics(row));
  }

  private @Nullable Estimate achieved(
      int item, ServiceTarget target, Map<Metric, Estimate> metrics) {
    return switch (target.measure()) {
      case ALPHA -> metrics.get(Metric.WORST_ALPHA);
      case FILL_RATE -> metrics.get(Metric.FILL_RATE);
      case GAMMA -> metrics.get(Metric.GAMMA);
      case DELTA -> metrics.get(Metric.DELTA);
      case WITHIN -> tally.targets(item).servedWithin(target.periods(), intervals);
      case CYCLE_FILL_RATE -> tally.targets(item).lowestCycleFillRate(study.replications());
    };
  }

  private Map<Metric, Estimate> metrics(int row, int... items) {
    Map<Metric, Estimate> metrics = tally.estimates(row, intervals);
    int[] demanded = Arrays.stream(items).filter(layout::isDemanded).toArray();
    if (demanded.length > 0) {
      int failures = Arrays.stream(demanded).map(tally::mostShortages).max().orElseThrow();
      Estimate worst = intervals.lowestChance(failures, demanded.length * layout.periods());
      metrics.put(Metric.WORST_ALPHA, random ? worst : intervals.around(worst.mean(), 0));
    }
    return Collections.unmodifiableMap(metrics);
  }

  private List<Double> waiting(int... items) {
    double demand = 0;
    double[] units = new double[layout.periods() + 1];
    for (int item : items) {
      if (!layout.item(item).shortage().isLost()) {
        demand += tally.demand(item);
        for (int wait = 1; wait < units.length; wait++) {
          units[wait] += tally.waiting(item, wait);
        }
      }
    }
    if (demand == 0) {
      return List.of();
    }
    units[0] = Math.max(0, demand - Arrays.stream(units).sum());
    int longest = IntStream.range(0, units.length).filter(wait -> units[wait] > 0).max().orElse(0);
    double all = Arrays.stream(units).sum();
    return Arrays.stream(units, 0, longest + 1).mapToObj(waited -> waited / all).toList();
  }

  private List<String> warnings(Strategy strategy, Plan firstPlan) {
    List<String> warnings = new ArrayList<>(firstPlan.warnings());
    if (strategy.method() instanceof Method.TwoStage method
        && method.certificate() != null
        && firstPlan.is(Plan.Flag.SOFTENED)) {
      warnings.add("There is no certificate, since the first plan was softened.");
    }
    PlanCount count = tally.plans();
    if (count.softened() > 0) {
      warnings.add(
          "%s of %s plans were softened: no plan met every requirement of their window."
              .formatted(count.softened(), count.plans()));
    }
    if (count.timedOut() > 0) {
      warnings.add(
          "%s of %s plans were cut short by the time limit, so another run may give other results."
              .formatted(count.timedOut(), count.plans()));
    }
    return List.copyOf(warnings);
  }
}
