package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Forecast;
import dev.lotwise.model.Line;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.simulation.TraceEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SimulationPropertiesTest {
  private static void assertMean(Map<Metric, Estimate> metrics, Metric metric, double expected) {
    assertThat(metrics.get(metric).mean()).as(metric.key()).isCloseTo(expected, within(1e-7));
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }

  private static Study changed(Study study, Plant plant, Forecast forecast) {
    return new Study(
        study.name(),
        plant,
        forecast,
        study.opening(),
        study.strategies(),
        study.replications(),
        study.seed());
  }

  @Property(tries = 300, seed = "1")
  void theSimulatorAgreesWithPlainBookkeeping(@ForAll long seed) {
    Study study = RandomStudies.of(seed);
    Experiment experiment = Experiment.of(study).threads(1);
    Ledger ledger = new Ledger(study, experiment.plan("Once").lots(), experiment.scenario(1));
    StrategyResult result = experiment.run().strategy("Once");
    assertMean(result.metrics(), Metric.OVERTIME_COST, ledger.overtimeCost);
    for (int index = 0; index < result.items().size(); index++) {
      ItemResult item = result.items().get(index);
      Ledger.Account account = ledger.accounts.get(item.id());
      assertMean(item.metrics(), Metric.TOTAL_COST, account.cost);
      assertService(item, account);
      if (!study.plant().items().get(index).shortage().isLost()) {
        assertMean(item.metrics(), Metric.GAMMA, 1 - account.backlogs / account.demand);
        assertMean(item.metrics(), Metric.MEAN_WAIT, account.waited / account.demand);
      }
    }
  }

  private static void assertService(ItemResult item, Ledger.Account account) {
    assertMean(item.metrics(), Metric.FILL_RATE, account.servedAfter[0] / account.demand);
    assertMean(
        item.metrics(),
        Metric.ALPHA,
        1 - (double) account.shortPeriods.size() / RandomStudies.PERIODS);
    TreeSet<Integer> starts = new TreeSet<>(account.cycleStarts);
    double shortCycles =
        (double) account.shortPeriods.stream().map(starts::floor).distinct().count();
    assertMean(item.metrics(), Metric.CYCLE_SERVICE, 1 - shortCycles / starts.size());
    ItemResult.Target wait = item.targets().get(0);
    double inTime = Arrays.stream(account.servedAfter, 0, wait.target().periods() + 1).sum();
    assertThat(wait.achieved().mean()).isCloseTo(inTime / account.demand, within(1e-7));
  }

  @Property(tries = 100, seed = "2")
  void stockIsConserved(@ForAll long seed) {
    Study study = RandomStudies.of(seed);
    Experiment experiment = Experiment.of(study).threads(1);
    Map<String, Double> net = new HashMap<>(study.opening().netStock());
    for (TraceEvent event : experiment.trace("Rolling", 1)) {
      double change =
          switch (event.kind()) {
            case RECEIPT, LOST_SALE -> event.quantity();
            case DEMAND -> -event.quantity();
            case OUTPUT -> leadTime(study, event) == 0 ? event.quantity() : 0;
            default -> 0;
          };
      net.computeIfPresent(event.item(), (item, units) -> units + change);
    }
    for (ItemResult item : experiment.run().strategy("Rolling").items()) {
      assertMean(item.metrics(), Metric.CLOSING_STOCK, Math.max(0, net.get(item.id())));
      assertMean(item.metrics(), Metric.CLOSING_BACKLOG, Math.max(0, -net.get(item.id())));
    }
  }

  private static int leadTime(Study study, TraceEvent event) {
    return study.plant().lines().stream()
        .filter(line -> line.id().equals(event.line()))
        .mapToInt(line -> line.routing(event.item()).orElseThrow().leadTime())
        .sum();
  }

  @Property(tries = 30, seed = "3")
  void costsSumByKindAndByItemAndLine(@ForAll long seed) {
    for (StrategyResult result :
        Experiment.of(RandomStudies.of(seed).withReplications(20)).run().strategies()) {
      double byKind =
          Stream.of(
                  Metric.SETUP_COST,
                  Metric.HOLDING_COST,
                  Metric.BACKLOG_COST,
                  Metric.LOST_SALE_COST,
                  Metric.OVERTIME_COST,
                  Metric.PRODUCTION_COST)
              .mapToDouble(metric -> result.metrics().get(metric).mean())
              .sum();
      double byPlace =
          Stream.concat(
                  result.items().stream().map(item -> item.metrics().get(Metric.TOTAL_COST)),
                  result.lines().stream().map(line -> line.metrics().get(Metric.OVERTIME_COST)))
              .mapToDouble(Estimate::mean)
              .sum();
      assertMean(result.metrics(), Metric.TOTAL_COST, byKind);
      assertMean(result.metrics(), Metric.TOTAL_COST, byPlace);
    }
  }

  @Property(tries = 100, seed = "4")
  void laterDemandChangesNothingEarlier(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = RandomStudies.PERIODS - 1) int last) {
    Study study = RandomStudies.of(seed);
    Series factor =
        Series.of(
            IntStream.rangeClosed(1, RandomStudies.PERIODS)
                .mapToDouble(period -> period > last ? 9 : 1)
                .toArray());
    Map<String, Uncertain> demand = new HashMap<>();
    study
        .forecast()
        .demand()
        .forEach(
            (item, old) ->
                demand.put(
                    item,
                    new Uncertain(
                        old.distribution(),
                        old.mean().times(factor).times(factor),
                        old.sd().times(factor))));
    Study other = changed(study, study.plant(), new Forecast(demand));
    for (String strategy : List.of("Once", "Rolling")) {
      List<TraceEvent> before = Experiment.of(study).trace(strategy, 1);
      List<TraceEvent> after = Experiment.of(other).trace(strategy, 1);
      // Even the next period's plans, lots and output come before its demand is known.
      int known =
          (int)
              before.stream()
                  .takeWhile(
                      event -> event.period() <= last || event.kind() != TraceEvent.Kind.DEMAND)
                  .count();
      assertThat(after.subList(0, known)).isEqualTo(before.subList(0, known));
      assertThat(after).isNotEqualTo(before);
    }
  }

  @Property(tries = 10, seed = "5")
  void threadsChangeNoDigit(@ForAll long seed) {
    Study study = RandomStudies.of(seed).withReplications(300);
    assertThat(Experiment.of(study).threads(2).run())
        .isEqualTo(Experiment.of(study).threads(1).run());
  }

  @Property(tries = 20, seed = "6")
  void otherStrategiesChangeNoDigit(@ForAll long seed) {
    Study study = RandomStudies.of(seed).withReplications(80);
    Study alone = study.withStrategies(study.strategies().subList(1, 2));
    assertThat(Experiment.of(alone).run().strategy("Rolling"))
        .isEqualTo(Experiment.of(study).run().strategy("Rolling"));
  }

  @Property(tries = 20, seed = "7")
  void theOrderOfItemsAndLinesChangesNoDigit(@ForAll long seed) {
    Study study = RandomStudies.of(seed).withReplications(40);
    List<Line> lines =
        reversed(study.plant().lines()).stream()
            .map(
                line ->
                    new Line(line.id(), line.capacity(), line.overtime(), reversed(line.makes())))
            .toList();
    Plant plant = new Plant(RandomStudies.PERIODS, reversed(study.plant().items()), lines);
    Comparison listed = Experiment.of(study).run();
    Comparison turned = Experiment.of(changed(study, plant, study.forecast())).run();
    assertThat(turned.differences()).isEqualTo(listed.differences());
    assertThat(turned.strategy("Rolling").metrics())
        .isEqualTo(listed.strategy("Rolling").metrics());
    assertThat(turned.strategy("Rolling").items())
        .isEqualTo(reversed(listed.strategy("Rolling").items()));
  }
}
