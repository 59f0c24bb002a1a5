package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.Sizing;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Static-dynamic plans against published values, the other searches and the simulator. */
class OrderUpToTest {
  private static Strategy upTo(Solve solve, Replan replan) {
    return new Strategy("Up to", new Method.LossFunction(Sizing.ORDER_UP_TO, null, solve), replan);
  }

  private static Plan plan(Workshop shop, Solve solve) {
    return Experiment.of(shop.study(upTo(solve, null))).plan("Up to");
  }

  private static Workshop normal(double cv, double setupCost, double... means) {
    Workshop shop =
        new Workshop(means.length, Uncertain.withCv(Distribution.NORMAL, Series.of(means), cv));
    shop.setupCost = Series.of(setupCost);
    return shop;
  }

  private static double level(Lot lot) {
    return ((Lot.OrderUpTo) lot.size()).level();
  }

  @ParameterizedTest
  @EnumSource(
      value = Solve.Search.class,
      names = {"AUTO", "DECOMPOSITION", "MIP"})
  void anAlphaTargetGivesThePublishedLevels(Solve.Search search) {
    double[] means = {800, 850, 700, 200, 800, 700, 650, 600, 500, 200};
    Workshop shop = normal(1.0 / 3, 2500, means);
    shop.shortage = Shortage.UNPRICED;
    shop.service = List.of(new ServiceTarget(ServiceTarget.Measure.ALPHA, 0.95));
    List<Lot> lots = plan(shop, Solve.by(search)).lots();
    assertThat(lots).extracting(Lot::period).containsExactly(1, 3, 5, 8);
    assertThat(lots.stream().mapToDouble(OrderUpToTest::level).toArray())
        .containsExactly(new double[] {2290, 1299, 2833, 1742}, within(0.6));
    double cost = 4 * 2500;
    double net = 0;
    for (int t = 0, next = 0; t < means.length; t++) {
      net =
          (next < 4 && lots.get(next).period() == t + 1 ? level(lots.get(next++)) : net) - means[t];
      cost += net;
    }
    assertThat(cost).isCloseTo(19404, within(1.0));
  }

  @ParameterizedTest
  @EnumSource(Solve.Search.class)
  void aPenaltyGivesThePublishedCost(Solve.Search search) {
    Workshop shop = normal(0.25, 100, 20, 40, 60, 40);
    shop.shortage = Shortage.backlog(Series.of(10));
    assertThat(plan(shop, Solve.by(search)).cost()).isCloseTo(364.84, within(0.01));
  }

  /** Peaks followed by troughs make a cycle's own best level lie below the stock that is left. */
  @Property(tries = 25, seed = "4")
  void theShortestPathAgreesWithTheMipWhereOrdersWouldBeNegative(
      @ForAll @IntRange(min = 1, max = 100_000) int seed) {
    Random random = new Random(seed);
    Workshop shop =
        normal(
            0.3,
            5 + random.nextInt(60),
            random.doubles(7).map(u -> u < 0.4 ? 100 + 200 * u : 1 + 10 * u).toArray());
    shop.shortage = random.nextBoolean() ? shop.shortage : Shortage.lostSale(Series.of(12));
    shop.stock = random.nextInt(50);
    Plan path = plan(shop, Solve.DEFAULT);
    Plan mip = plan(shop, new Solve(Solve.Search.MIP, 1e-5, null, null));
    Plan decomposed = plan(shop, Solve.by(Solve.Search.DECOMPOSITION));
    assertThat(path.is(Plan.Flag.OPTIMAL)).isTrue();
    assertThat(path.cost()).isCloseTo(mip.cost(), withinPercentage(0.002));
    assertThat(path.cost()).isBetween(decomposed.bound() - 1e-6, decomposed.cost() + 1e-6);
    assertThat(decomposed.cost()).isCloseTo(path.cost(), withinPercentage(0.5));
    for (int k = 1; k < path.lots().size(); k++) {
      Lot before = path.lots().get(k - 1);
      Lot lot = path.lots().get(k);
      assertThat(level(lot))
          .isGreaterThanOrEqualTo(
              level(before) - shop.demand.mean().sum(before.period(), lot.period() - 1) - 1e-6);
    }
  }

  /** With long cycles no stock is left above the next level, so the model is exact. */
  @ParameterizedTest
  @CsvSource({"false, 0, false", "false, 2, false", "true, 0, false", "false, 0, true"})
  void theCostIsTheSimulatedOne(boolean lost, int leadTime, boolean limited) {
    Workshop shop = normal(0.2, 400, 100, 120, 90, 110, 130, 80, 100, 100, 90);
    shop.shortage = lost ? Shortage.lostSale(Series.of(12)) : shop.shortage;
    shop.leadTime = leadTime;
    shop.stock = 110 * leadTime;
    shop.replications = 20_000;
    if (limited) {
      shop.capacity = Series.of(300);
      shop.overtime = new Overtime(Series.of(3), Series.UNLIMITED);
    }
    StrategyResult result = shop.compare(upTo(Solve.DEFAULT, null)).strategy("Up to");
    Estimate cost = result.metrics().get(Metric.TOTAL_COST);
    assertThat(result.firstPlan().cost()).isCloseTo(cost.mean(), within(2 * cost.halfWidth()));
    assertThat(result.metrics().get(Metric.OVERTIME).mean() > 1).isEqualTo(limited);
  }

  @Test
  void twoLinesShareAnItemAsTheMipWouldHaveThem() {
    Study one = normal(0.2, 150, 100, 120, 90, 110, 130).study(upTo(Solve.DEFAULT, null));
    List<Routing> makes = one.plant().lines().get(0).makes();
    Overtime overtime = new Overtime(Series.of(6), Series.UNLIMITED);
    Plant plant =
        new Plant(
            5,
            one.plant().items(),
            List.of(
                new Line("left", Series.of(90), overtime, makes),
                new Line("right", Series.of(110), overtime, makes)));
    Function<Solve, Plan> plan =
        solve ->
            Experiment.of(
                    new Study(
                        "Two",
                        plant,
                        one.forecast(),
                        one.opening(),
                        List.of(upTo(solve, null)),
                        1,
                        1))
                .plan("Up to");
    Plan decomposed =
        plan.apply(new Solve(Solve.Search.DECOMPOSITION, null, Solve.Effort.HIGH, null));
    Plan mip = plan.apply(Solve.EXACT);
    assertThat(decomposed.lots()).extracting(Lot::line).contains("left", "right");
    assertThat(decomposed.cost()).isBetween(mip.bound(), 1.01 * mip.cost());
  }

  @Test
  void aFirmLimitLeavesRoomForLargeLots() {
    Workshop shop = normal(0.2, 2000, 100, 100, 100, 100, 100, 100, 100, 100);
    shop.capacity = Series.of(250);
    List<Lot> lots = plan(shop, Solve.DEFAULT).lots();
    assertThat(lots).hasSizeGreaterThan(1);
    for (int k = 1; k < lots.size(); k++) {
      int periods = lots.get(k).period() - lots.get(k - 1).period();
      double expected = level(lots.get(k)) - level(lots.get(k - 1)) + 100 * periods;
      assertThat(expected + 1.645 * 20 * Math.sqrt(periods)).isLessThanOrEqualTo(250 + 1e-5);
    }
  }

  @Test
  void withFrozenPeriodsLevelsBeatFixedQuantities() {
    Workshop shop = Workshop.normal(24, 100, 30);
    shop.setupCost = Series.of(200);
    shop.replications = 300;
    Replan replan = new Replan(4, 10, 2);
    Comparison comparison =
        shop.compare(
            new Strategy("Fixed", new Method.LossFunction(Solve.DEFAULT), replan),
            upTo(Solve.DEFAULT, replan));
    Estimate difference = comparison.difference("Up to", "Fixed", Metric.TOTAL_COST);
    assertThat(difference.mean() + 2 * difference.halfWidth()).isNegative();
  }

  @Test
  void aLostSaleCostThatChangesIsRefusedByName() {
    Workshop shop = normal(0.2, 100, 50, 50);
    shop.shortage = Shortage.lostSale(Series.of(5, 9));
    assertThatThrownBy(() -> plan(shop, Solve.DEFAULT))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("one lostSaleCost");
  }
}
