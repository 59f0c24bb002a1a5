package dev.lotwise.experiments;

import static dev.lotwise.experiments.Workshop.following;
import static dev.lotwise.experiments.Workshop.making;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.ServiceTarget.Measure;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Simulated means lie within four standard errors of what theory gives. */
class ClosedFormsTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** E[max(0, X − supply)] for a normal X. */
  private static double loss(double mean, double sd, double supply) {
    double z = (supply - mean) / sd;
    return sd * (NORMAL.density(z) - z * NORMAL.cumulativeProbability(-z));
  }

  private static void assertNear(Estimate estimate, double expected) {
    assertThat(estimate.halfWidth()).isPositive().isLessThan(0.03 * Math.abs(expected));
    assertThat(estimate.mean()).isCloseTo(expected, within(4 * estimate.halfWidth() / 1.96));
  }

  @Test
  void fixedQuantitiesFollowTheNormalLossFunction() {
    Workshop shop = Workshop.normal(3, 100, 20);
    shop.replications = 40_000;
    shop.service =
        List.of(
            new ServiceTarget(Measure.WITHIN, 0.9, 1),
            new ServiceTarget(Measure.CYCLE_FILL_RATE, 0.9));
    StrategyResult result = shop.make(190, 0, 150);
    double first = loss(100, 20, 190);
    double second = loss(200, 20 * Math.sqrt(2), 190);
    double third = loss(300, 20 * Math.sqrt(3), 340);
    double backlog = first + second + third;
    Map<Metric, Estimate> metrics = result.metrics();
    assertNear(metrics.get(Metric.TOTAL_COST), 90 - 10 + 40 + (1 + 9) * backlog);
    assertNear(metrics.get(Metric.GAMMA), 1 - backlog / 300);
    assertNear(metrics.get(Metric.DELTA), 1 - (backlog / 600));
    assertNear(metrics.get(Metric.FILL_RATE), 1 - (second + third) / 300);
    assertNear(metrics.get(Metric.WORST_ALPHA), NORMAL.cumulativeProbability(-0.5 / Math.sqrt(2)));
    assertNear(result.items().get(0).targets().get(0).achieved(), 1 - (first + third) / 300);
    assertNear(result.items().get(0).targets().get(1).achieved(), 1 - second / 200);
  }

  @Test
  void aBaseStockCoversTheLeadTimeAndOnePeriod() {
    Workshop shop = Workshop.normal(3, 100, 20);
    shop.replications = 40_000;
    shop.leadTime = 1;
    shop.stock = 220;
    List<Lot> lots =
        IntStream.rangeClosed(1, 3)
            .mapToObj(period -> Lot.orderUpTo(period, "line", "a", 220))
            .toList();
    assertNear(
        shop.compare(following("Base", lots)).strategy("Base").metrics().get(Metric.BACKLOG_COST),
        9 * 2 * loss(200, 20 * Math.sqrt(2), 220));
  }

  @Test
  void theOptimalReorderPolicyForPoissonDemandCosts332() {
    Workshop shop = new Workshop(4, Uncertain.poisson(Series.of(20, 40, 60, 40)));
    shop.replications = 40_000;
    shop.setupCost = Series.of(100);
    shop.shortage = Shortage.backlog(Series.of(10));
    double[] reorderAt = {15, 28, 55, 28};
    double[] levels = {67, 49, 109, 49};
    List<Lot> lots =
        IntStream.range(0, 4)
            .mapToObj(
                at -> new Lot(at + 1, "line", "a", new Lot.OrderUpTo(levels[at], reorderAt[at])))
            .toList();
    assertNear(
        shop.compare(following("sS", lots)).strategy("sS").metrics().get(Metric.TOTAL_COST),
        332.177);
  }

  @Test
  void twoGammaSetupsOverrunTheirSlackByTheGammaLoss() {
    Workshop shop = Workshop.demanding(80);
    shop.replications = 40_000;
    shop.capacity = Series.of(100);
    shop.overtime = new Overtime(Series.of(1), Series.UNLIMITED);
    // Shape 2 and scale 5 each, so shape 4 together.
    shop.setupTime = Uncertain.withCv(Distribution.GAMMA, Series.of(10), Math.sqrt(0.5));
    Lot half = Lot.fixed(1, "line", "a", 40);
    StrategyResult result = shop.compare(following("Two", List.of(half, half))).strategy("Two");
    assertNear(result.metrics().get(Metric.OVERTIME), 3.907336);
    assertNear(result.lines().get(0).metrics().get(Metric.OVERTIME_COST), 3.907336);
  }

  @Test
  void theFanShowsTheQuantilesOfNetStock() {
    Workshop shop = Workshop.normal(1, 100, 20);
    shop.replications = 500;
    Fan fan = shop.make(100).stock();
    Map.of(0.05, fan.p5(), 0.25, fan.p25(), 0.5, fan.p50(), 0.75, fan.p75(), 0.95, fan.p95())
        .forEach(
            (share, band) -> {
              double z = NORMAL.inverseCumulativeProbability(share);
              double error = 20 * Math.sqrt(share * (1 - share) / 500) / NORMAL.density(z);
              assertThat(band.get(0)).isCloseTo(20 * z, within(4 * error));
            });
  }

  @Test
  void intervalsOfRatiosAndOfTheirDifferencesCoverTheTruth19TimesIn20() {
    Workshop shop = Workshop.normal(1, 100, 25);
    shop.replications = 200;
    Study study = shop.study(making("Low", 85), making("High", 100));
    double low = 1 - loss(100, 25, 85) / 100;
    double high = 1 - loss(100, 25, 100) / 100;
    int seeds = 600;
    double ratioMisses = 0;
    double pairMisses = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Comparison comparison = Experiment.of(study.withSeed(seed)).threads(1).run();
      ratioMisses +=
          comparison.strategy("Low").metrics().get(Metric.FILL_RATE).excludes(low) ? 1 : 0;
      pairMisses +=
          comparison.difference("High", "Low", Metric.FILL_RATE).excludes(high - low) ? 1 : 0;
    }
    double error = Math.sqrt(0.05 * 0.95 / seeds);
    assertThat(ratioMisses / seeds).isCloseTo(0.05, within(3 * error));
    assertThat(pairMisses / seeds).isCloseTo(0.05, within(3 * error));
  }
}
