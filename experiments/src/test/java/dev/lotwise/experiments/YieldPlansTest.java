package dev.lotwise.experiments;

import static dev.lotwise.experiments.ScrapShop.binomial;
import static dev.lotwise.experiments.ScrapShop.expected;
import static dev.lotwise.experiments.ScrapShop.interrupted;
import static dev.lotwise.experiments.ScrapShop.withoutScrap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.LotRule;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Lot;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Planner;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget.Measure;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import dev.lotwise.model.Yield;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.internal.scrap.GivenYield;
import dev.lotwise.stochastic.internal.scrap.MeanYield;
import dev.lotwise.stochastic.internal.scrap.OptimalYield;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The planners for random yield, against closed forms, enumeration and the simulator. */
class YieldPlansTest {
  private static final SafetyStock NONE = new SafetyStock.Uniform(0);
  private static final double[] SMALL = {2, 1, 3};
  private static final int LARGEST_SMALL_LOT = 8;

  private static Plan plan(ScrapShop shop, Planner planner) {
    return shop.experiment(Workshop.planning("Plan", null, planner)).plan("Plan");
  }

  private static double chanceOf(Yield law, int started, int good) {
    double p = law.chance();
    return law.kind() == Yield.Kind.BINOMIAL
        ? new BinomialDistribution(null, started, p).probability(good)
        : Math.pow(p, good) * (good < started ? 1 - p : 1);
  }

  /** The small shop's expected cost over the whole tree: of these lots, or of the best ones. */
  private static double enumerated(Yield law, int[] lots, int t, double stock) {
    double best = t == SMALL.length ? 0 : Double.POSITIVE_INFINITY;
    for (int lot = 0; lot <= LARGEST_SMALL_LOT && t < SMALL.length; lot++) {
      if (lots.length == 0 || lots[t] == lot) {
        double cost = lot > 0 ? 4 + lot : 0;
        for (int good = 0; good <= lot; good++) {
          double net = stock + good - SMALL[t];
          cost +=
              chanceOf(law, lot, good)
                  * (Math.max(net, -9 * net) + enumerated(law, lots, t + 1, net));
        }
        best = Math.min(best, cost);
      }
    }
    return best;
  }

  private static ScrapShop small(Yield law) {
    ScrapShop shop = new ScrapShop(3).item(Uncertain.certain(SMALL), law);
    shop.setupCost = 4;
    shop.capacity = Series.of(LARGEST_SMALL_LOT);
    return shop;
  }

  private static ScrapShop threeItems(Yield.Kind kind, double cv) {
    Distribution family = cv == 0 ? Distribution.CERTAIN : Distribution.GAMMA;
    boolean binomial = kind == Yield.Kind.BINOMIAL;
    ScrapShop shop =
        new ScrapShop(6)
            .item(
                Uncertain.withCv(family, Series.of(20, 35, 10, 30, 25, 30), cv),
                new Yield(kind, binomial ? 0.8 : 0.99))
            .item(
                Uncertain.withCv(family, Series.of(15), cv), new Yield(kind, binomial ? 0.9 : 0.98))
            .item(Uncertain.withCv(family, Series.of(7.3), cv), Yield.PERFECT);
    shop.setupCost = 60;
    shop.setupTime = Uncertain.certain(4);
    shop.capacity = Series.of(90);
    return shop;
  }

  private static void assertAgrees(Estimate simulated, double value) {
    assertThat(simulated.mean()).isCloseTo(value, within(2 * simulated.halfWidth() + 1e-6));
  }

  @Test
  void aDeterministicPlanStartsDemandOverTheChanceAndCountsScrapAgainstCapacity() {
    ScrapShop shop = new ScrapShop(2).item(Uncertain.certain(40, 80), binomial(0.8));
    shop.capacity = Series.of(80);
    Plan plan =
        plan(shop, new MeanYield(withoutScrap(new Method.Deterministic(NONE, Solve.DEFAULT))));
    assertThat(plan.lots()).hasSize(2);
    assertThat(plan.lots().get(0).size().quantityAt(0)).isCloseTo(70, within(1e-6));
    assertThat(plan.cost()).isCloseTo(60 + 150 + 16, within(1e-6));
    assertThat(plan.warnings()).singleElement().asString().contains("expected good output");
  }

  @Test
  void aRuleSplitsWhatOneInterruptedLotCannotBeExpectedToGive() {
    ScrapShop shop = new ScrapShop(2).item(Uncertain.certain(10, 50), interrupted(0.95));
    Planner rule = new MeanYield(withoutScrap(new Method.Rule(LotRule.LOT_FOR_LOT, NONE)));
    StrategyResult result = shop.run(Workshop.planning("Plan", null, rule));
    Estimate stock = result.metrics().get(Metric.CLOSING_STOCK);
    Estimate backlog = result.metrics().get(Metric.CLOSING_BACKLOG);
    assertThat(result.firstPlan().lots()).extracting(Lot::period).containsExactly(1, 2, 2, 2, 2);
    assertThat(stock.mean())
        .isCloseTo(backlog.mean(), within(2 * (stock.halfWidth() + backlog.halfWidth())));
  }

  @Test
  void aGivenPlanIsPricedAtItsExpectedGoodOutputAndMayNotOrderUpTo() {
    ScrapShop shop = new ScrapShop(1).item(Uncertain.certain(10), binomial(0.8));
    Method fixed = new Method.Given(List.of(Lot.fixed(1, "line", "a", 10)));
    Plan plan = plan(shop, new GivenYield(withoutScrap(fixed)));
    assertThat(plan.cost()).isCloseTo(30 + 10 + 2 * 9, within(1e-9));
    assertThat(plan.warnings()).anyMatch(warning -> warning.contains("a by 2 in period 1"));
    Method upTo = new Method.Given(List.of(Lot.orderUpTo(1, "line", "a", 10)));
    assertThatThrownBy(() -> plan(shop, new GivenYield(withoutScrap(upTo))))
        .hasMessageContaining("order-up-to lot of a");
  }

  @ParameterizedTest
  @CsvSource({
    "BINOMIAL, 0.6",
    "BINOMIAL, 0.9",
    "INTERRUPTED_GEOMETRIC, 0.7",
    "INTERRUPTED_GEOMETRIC, 0.95"
  })
  void theFixedPlanAndThePolicyAreTheBestByEnumeration(Yield.Kind kind, double chance) {
    Yield law = new Yield(kind, chance);
    double best = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 9 * 9 * 9; code++) {
      best = Math.min(best, enumerated(law, new int[] {code % 9, code / 9 % 9, code / 81}, 0, 0));
    }
    ScrapShop shop = small(law);
    Experiment experiment = shop.experiment(expected("Fixed", null), shop.optimal());
    assertThat(experiment.plan("Fixed").cost()).isCloseTo(best, within(1e-8));
    assertThat(experiment.plan("Optimal").cost())
        .isCloseTo(enumerated(law, new int[0], 0, 0), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "BINOMIAL, 0, DELTA, 0.95",
    "BINOMIAL, 0.3, DELTA, 0.98",
    "INTERRUPTED_GEOMETRIC, 0, DELTA, 0.95",
    "INTERRUPTED_GEOMETRIC, 0.3, DELTA, 0.9",
    "INTERRUPTED_GEOMETRIC, 0.3, GAMMA, 0.8",
    "BINOMIAL, 0.3, FILL_RATE, 0.95",
    "BINOMIAL, 0.2, ALPHA, 0.8"
  })
  void aFixedPlanKeepsItsPromisesOfCostAndService(
      Yield.Kind kind, double cv, Measure measure, double level) {
    StrategyResult result = threeItems(kind, cv).target(measure, level).run(expected("Plan", null));
    assertAgrees(result.metrics().get(Metric.TOTAL_COST), result.firstPlan().cost());
    for (int item = 0; item < 3; item++) {
      Estimate achieved = result.items().get(item).targets().get(0).achieved();
      double promised = result.firstPlan().promises().get(item).level();
      assertAgrees(achieved, promised);
      assertThat(promised).isGreaterThan(level - 1e-7);
      if (measure == Measure.DELTA) {
        assertThat(achieved.mean()).isCloseTo(level, within(0.005));
      }
    }
  }

  @Test
  void theExpectedCostCoversLeadTimesAndRandomOvertime() {
    ScrapShop shop = threeItems(Yield.Kind.INTERRUPTED_GEOMETRIC, 0.3);
    shop.leadTime = 1;
    shop.stock = 25;
    shop.capacity = Series.of(60);
    shop.overtime = new Overtime(Series.of(2), Series.UNLIMITED);
    shop.setupTime = Uncertain.withCv(Distribution.GAMMA, Series.of(8), 0.5);
    StrategyResult result = shop.run(expected("Plan", null));
    assertThat(result.metrics().get(Metric.OVERTIME).mean()).isPositive();
    assertAgrees(result.metrics().get(Metric.TOTAL_COST), result.firstPlan().cost());
  }

  @ParameterizedTest
  @CsvSource({
    "INTERRUPTED_GEOMETRIC, 0, 6, 0",
    "INTERRUPTED_GEOMETRIC, 0, 4, 1",
    "BINOMIAL, 0.3, 4, 0"
  })
  void replanningStillMeetsDelta(Yield.Kind kind, double cv, int lookahead, int freeze) {
    ScrapShop shop = threeItems(kind, cv).target(Measure.DELTA, 0.95);
    shop.replications = 200;
    StrategyResult result = shop.run(expected("Plan", new Replan(1, lookahead, freeze)));
    for (ItemResult item : result.items()) {
      Estimate delta = item.metrics().get(Metric.DELTA);
      assertThat(delta.mean()).isCloseTo(0.95, within(0.005 + 2 * delta.halfWidth()));
    }
  }

  @ParameterizedTest
  @EnumSource(Yield.Kind.class)
  void thePolicyCostsWhatItSaysAndNoMoreThanFixedOrReplannedLots(Yield.Kind kind) {
    ScrapShop shop = new ScrapShop(5).item(Uncertain.poisson(Series.of(6)), new Yield(kind, 0.9));
    shop.setupCost = 15;
    shop.replications = 600;
    Comparison comparison =
        shop.experiment(
                shop.optimal(), expected("Fixed", null), expected("Flexible", new Replan(1, 5, 0)))
            .run();
    StrategyResult optimal = comparison.strategy("Optimal");
    assertAgrees(optimal.metrics().get(Metric.TOTAL_COST), optimal.firstPlan().cost());
    Estimate fixed = comparison.difference("Fixed", "Optimal", Metric.TOTAL_COST);
    Estimate flexible = comparison.difference("Flexible", "Optimal", Metric.TOTAL_COST);
    assertThat(flexible.mean()).isBetween(-2 * flexible.halfWidth(), fixed.mean());
  }

  @Test
  void thePolicyMeetsDeltaAndPricesLostSales() {
    ScrapShop shop = new ScrapShop(6).item(Uncertain.certain(12), interrupted(0.96));
    shop.shortage = Shortage.lostSale(Series.of(9));
    StrategyResult losing = shop.run(shop.optimal());
    assertAgrees(losing.metrics().get(Metric.TOTAL_COST), losing.firstPlan().cost());
    StrategyResult result = shop.target(Measure.DELTA, 0.93).run(shop.optimal());
    double promised = result.firstPlan().promises().get(0).level();
    assertThat(promised).isBetween(0.93, 0.935);
    assertAgrees(result.metrics().get(Metric.DELTA), promised);
    assertAgrees(result.metrics().get(Metric.TOTAL_COST), result.firstPlan().cost());
    assertThat(result.firstPlan().cost())
        .isLessThan(shop.experiment(expected("Fixed", null)).plan("Fixed").cost());
  }

  @Test
  void aTargetOutOfReachNamesTheBestLevel() {
    ScrapShop shop = new ScrapShop(1).item(Uncertain.certain(10), binomial(0.85));
    shop.target(Measure.DELTA, 0.95).capacity = Series.of(10);
    Experiment experiment = shop.experiment(expected("Fixed", null), shop.optimal());
    for (String name : List.of("Fixed", "Optimal")) {
      assertThatThrownBy(() -> experiment.plan(name))
          .isInstanceOf(NoFeasiblePlanException.class)
          .hasMessageMatching(".*0\\.8(499|500).*");
    }
  }

  @Test
  void whatIsNotSupportedIsRefusedByName() {
    assertThatThrownBy(() -> new OptimalYield(2, 0)).hasMessageContaining("replan: {every: 1}");
    ScrapShop large = new ScrapShop(12).item(Uncertain.certain(1e4), interrupted(0.9999));
    assertThatThrownBy(() -> large.run(large.optimal())).hasMessageContaining("too large");
    assertThatThrownBy(() -> large.run(expected("Plan", null)))
        .hasMessageContaining("larger units");
    ScrapShop several = threeItems(Yield.Kind.BINOMIAL, 0);
    assertThatThrownBy(() -> several.run(several.optimal())).hasMessageContaining("single item");
    several.target(Measure.CYCLE_FILL_RATE, 0.9);
    assertThatThrownBy(() -> several.run(expected("Plan", null)))
        .hasMessageContaining("cycleFillRate target of a");
    several.shortage = Shortage.lostSale(Series.of(9));
    assertThatThrownBy(() -> several.run(expected("Plan", null)))
        .hasMessageContaining("lostSaleCost of a");
  }
}
