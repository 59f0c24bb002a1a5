package dev.lotwise.experiments;

import static dev.lotwise.experiments.ScrapShop.binomial;
import static dev.lotwise.experiments.ScrapShop.interrupted;
import static dev.lotwise.experiments.Workshop.making;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Series;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.model.Yield;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Random yield in the simulator. */
class ScrapTest {
  private static double sum(List<TraceEvent> trace, Kind kind, int through) {
    return trace.stream()
        .filter(event -> event.kind() == kind && event.period() <= through)
        .mapToDouble(TraceEvent::quantity)
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "0.9, 40, 100",
    "0.9, 2.5, 100",
    "0.7, 2.5, 0.9",
    "0.3, 1e5, 1e6",
    "0.5, 1e8, 1e9",
    "0.99999999, 1e10, 1e11"
  })
  void binomialOutputHasItsMeanAndVarianceHoweverItSpills(double p, double lot, double capacity) {
    ScrapShop shop = new ScrapShop(3).item(Uncertain.ZERO, binomial(p));
    shop.capacity = Series.of(capacity);
    Experiment experiment = shop.experiment(making("Plan", lot));
    SummaryStatistics good = new SummaryStatistics();
    int count = 4000;
    for (int replication = 1; replication <= count; replication++) {
      good.addValue(sum(experiment.trace("Plan", replication), Kind.OUTPUT, 3));
    }
    double variance = p * (1 - p) * (Math.floor(lot) + Math.pow(lot % 1, 2));
    assertThat(good.getMean()).isCloseTo(p * lot, within(4 * Math.sqrt(variance / count)));
    // A sample variance has a relative variance of (kurtosis − 1) ÷ count, here below 5 ÷ count.
    assertThat(good.getVariance() / variance).isCloseTo(1, within(4 * Math.sqrt(5.0 / count)));
  }

  @Test
  void anInterruptedLotIsWholeWithTheChanceToThePowerOfItsSize() {
    ScrapShop shop = new ScrapShop(1).item(Uncertain.certain(20), interrupted(0.95));
    StrategyResult result = shop.run(making("Plan", 20));
    Estimate whole = result.metrics().get(Metric.ALPHA);
    Estimate lacking = result.metrics().get(Metric.CLOSING_BACKLOG);
    assertThat(whole.mean()).isCloseTo(Math.pow(0.95, 20), within(2 * whole.halfWidth()));
    assertThat(lacking.mean())
        .isCloseTo(20 - 19 * (1 - Math.pow(0.95, 20)), within(2 * lacking.halfWidth()));
    assertThat(result.metrics().get(Metric.PRODUCTION_COST).mean()).isEqualTo(20);
  }

  @ParameterizedTest
  @EnumSource(Yield.Kind.class)
  void aLargerLotSharesTheLuckOfASmallerOneOnAnyNumberOfThreads(Yield.Kind kind) {
    ScrapShop shop = new ScrapShop(1).item(Uncertain.certain(30), new Yield(kind, 0.9));
    shop.replications = 500;
    Experiment experiment = shop.experiment(making("Small", 30), making("Large", 31));
    for (int replication = 1; replication <= 200; replication++) {
      double small = sum(experiment.trace("Small", replication), Kind.OUTPUT, 1);
      double large = sum(experiment.trace("Large", replication), Kind.OUTPUT, 1);
      assertThat(large - small).isBetween(0.0, 1.0);
    }
    assertThat(experiment.threads(1).run()).isEqualTo(experiment.threads(3).run());
  }

  @ParameterizedTest
  @EnumSource(Yield.Kind.class)
  void plannersAndThePositionKnowOnlyTheScrapThatHasBeenMade(Yield.Kind kind) {
    ScrapShop shop = new ScrapShop(3).item(Uncertain.ZERO, new Yield(kind, 0.93));
    shop.capacity = Series.of(10);
    shop.leadTime = 2;
    List<State> seen = new ArrayList<>();
    List<Lot> lots = List.of(Lot.fixed(1, "line", "a", 25), Lot.orderUpTo(2, "line", "a", 26));
    Strategy watching =
        Workshop.planning(
            "Plan",
            new Replan(1, 3, 0),
            request -> {
              seen.add(request.state());
              return Plan.of(lots, 3, 0);
            });
    for (int replication = 1; replication <= 40; replication++) {
      seen.clear();
      List<TraceEvent> trace = shop.experiment(watching).trace("Plan", replication);
      double scrap = sum(trace, Kind.SCRAP, 1);
      boolean doomed = kind == Yield.Kind.INTERRUPTED_GEOMETRIC && scrap > 0;
      assertThat(seen.get(1).unfinished())
          .containsExactly(new State.Job("line", "a", doomed ? 0 : 15, doomed ? 15 : 0, true));
      assertThat(seen.get(1).receipts().stream().mapToDouble(State.Receipt::quantity).sum())
          .isEqualTo(10 - scrap);
      assertThat(sum(trace, Kind.RELEASE, 2)).isEqualTo(26 + scrap + (doomed ? 15 : 0));
      assertThat(sum(trace, Kind.OUTPUT, 3) + sum(trace, Kind.SCRAP, 3))
          .isEqualTo(Math.min(30, sum(trace, Kind.RELEASE, 2)));
    }
  }
}
