package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.DemandScenarios;
import dev.lotwise.stochastic.Segments;
import dev.lotwise.stochastic.Sizing;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A target that is asked for is the service that the simulator then measures. */
class ServiceTargetsTest {
  private static final Method FIXED = new Method.LossFunction(Solve.DEFAULT);

  private static Workshop shop(
      int periods, Distribution distribution, double cv, ServiceTarget... targets) {
    Series mean =
        Series.of(IntStream.range(0, periods).mapToDouble(t -> 100 + 30 * Math.sin(t)).toArray());
    Workshop shop = new Workshop(periods, Uncertain.withCv(distribution, mean, cv));
    shop.shortage = Shortage.UNPRICED;
    shop.service = List.of(targets);
    shop.setupCost = Series.of(400);
    shop.replications = 30_000;
    return shop;
  }

  private static ServiceTarget target(ServiceTarget.Measure measure, double level) {
    return new ServiceTarget(measure, level, measure == ServiceTarget.Measure.WITHIN ? 1 : 0);
  }

  private static StrategyResult run(Workshop shop, Method method, Replan replan) {
    return shop.compare(new Strategy("Plan", method, replan)).strategy("Plan");
  }

  private static void assertAchieves(
      StrategyResult result, int target, double level, double slack) {
    Estimate achieved = result.items().get(0).targets().get(target).achieved();
    assertThat(achieved.mean()).isCloseTo(level, within(2 * achieved.halfWidth() + slack));
  }

  @ParameterizedTest
  @CsvSource({
    "ALPHA, GAMMA, 0.8",
    "FILL_RATE, LOGNORMAL, 0.5",
    "FILL_RATE, NORMAL, 1",
    "CYCLE_FILL_RATE, GAMMA, 0.3",
    "GAMMA, NORMAL, 0.2",
    "DELTA, NEGATIVE_BINOMIAL, 0.6",
    "WITHIN, GAMMA, 0.5"
  })
  void aFixedPlanPromisesItsTargetAndKeepsThePromise(
      ServiceTarget.Measure measure, Distribution distribution, double cv) {
    StrategyResult result = run(shop(10, distribution, cv, target(measure, 0.96)), FIXED, null);
    double promised = result.firstPlan().promises().get(0).level();
    assertThat(promised).isBetween(0.96 - 1e-5, 0.96 + 1e-3);
    assertAchieves(result, 0, promised, 0);
  }

  @Test
  void aShareAtOnceAndAShareWithinAPeriodBothHold() {
    StrategyResult result =
        run(
            shop(
                10,
                Distribution.GAMMA,
                0.5,
                target(ServiceTarget.Measure.FILL_RATE, 0.85),
                target(ServiceTarget.Measure.WITHIN, 0.97)),
            FIXED,
            null);
    List<Plan.Promise> promises = result.firstPlan().promises();
    assertThat(promises)
        .hasSize(2)
        .allMatch(promise -> promise.level() > promise.target().level() - 1e-5);
    assertAchieves(result, 0, promises.get(0).level(), 0);
    assertAchieves(result, 1, promises.get(1).level(), 0);
  }

  @ParameterizedTest
  @EnumSource(
      value = ServiceTarget.Measure.class,
      names = {"ALPHA", "FILL_RATE", "CYCLE_FILL_RATE", "GAMMA"})
  void orderUpToLevelsMeetTheirTarget(ServiceTarget.Measure measure) {
    assertAchieves(
        run(
            shop(9, Distribution.NORMAL, 0.2, target(measure, 0.97)),
            new Method.LossFunction(Sizing.ORDER_UP_TO, null, Solve.DEFAULT),
            null),
        0,
        0.97,
        0);
  }

  /** The slack is for the last plans, which cannot always spend what is left. */
  @ParameterizedTest
  @CsvSource({"FILL_RATE, 0", "FILL_RATE, 1", "GAMMA, 0", "WITHIN, 0"})
  void replanningSpendsTheAllowanceOverTheHorizon(ServiceTarget.Measure measure, int leadTime) {
    Workshop shop = shop(26, Distribution.NORMAL, 0.3, target(measure, 0.97));
    shop.leadTime = leadTime;
    shop.stock = 150 * leadTime;
    shop.replications = 200;
    assertAchieves(run(shop, FIXED, new Replan(1, 8, 0)), 0, 0.97, 0.002);
  }

  @Test
  void aShortHorizonWithFrozenLevelsDoesNotOverspend() {
    Workshop shop = new Workshop(8, Uncertain.poisson(Series.of(40)));
    shop.shortage = Shortage.UNPRICED;
    shop.service = List.of(target(ServiceTarget.Measure.FILL_RATE, 0.97));
    shop.setupCost = Series.of(170);
    shop.replications = 600;
    assertAchieves(
        run(
            shop,
            new Method.LossFunction(Sizing.ORDER_UP_TO, null, Solve.DEFAULT),
            new Replan(2, 6, 1)),
        0,
        0.97,
        0);
  }

  @Test
  void manyScenariosComeCloseToTheTarget() {
    Method sampled = new Method.TwoStage(new DemandScenarios.Sampled(20_000), Solve.DEFAULT);
    // The sample has about the standard error of the simulation, so the two together have twice its
    // variance.
    StrategyResult result =
        run(
            shop(6, Distribution.GAMMA, 0.4, target(ServiceTarget.Measure.FILL_RATE, 0.95)),
            sampled,
            null);
    assertAchieves(result, 0, 0.95, result.items().get(0).targets().get(0).achieved().halfWidth());
  }

  /**
   * 110 units against N(100, 20) serve 1 − 20·L(0.5)/100 = 0.9604 of demand, and all of it with
   * chance Φ(0.5) = 0.6915.
   */
  @ParameterizedTest
  @CsvSource({"FILL_RATE, fillRate 0.96 for a", "ALPHA, alpha 0.691 for a"})
  void aTargetBeyondCapacityNamesTheBestLevel(ServiceTarget.Measure measure, String best) {
    Workshop shop = Workshop.normal(1, 100, 20);
    shop.service = List.of(target(measure, 0.99));
    shop.capacity = Series.of(110);
    assertThatThrownBy(() -> run(shop, FIXED, null))
        .isInstanceOf(NoFeasiblePlanException.class)
        .hasMessageContaining(best)
        .hasMessageContaining("line line");
  }

  @Test
  void segmentsBoundTheOptimumAndCloseInOnIt() {
    Workshop shop = shop(8, Distribution.GAMMA, 0.4);
    shop.shortage = Shortage.backlog(Series.of(9));
    Function<Segments, Plan> plan =
        segments ->
            Experiment.of(
                    shop.study(
                        new Strategy(
                            "Plan",
                            new Method.LossFunction(Sizing.FIXED, segments, Solve.EXACT),
                            null)))
                .plan("Plan");
    double optimum = plan.apply(null).cost();
    Plan coarse = plan.apply(new Segments(4, Segments.Side.LOWER));
    Plan fine = plan.apply(new Segments(30, Segments.Side.LOWER));
    Plan upper = plan.apply(new Segments(30, Segments.Side.UPPER));
    assertThat(List.of(coarse.bound(), fine.bound(), optimum, fine.cost(), coarse.cost()))
        .isSorted();
    assertThat(fine.bound()).isCloseTo(optimum, withinPercentage(0.5));
    assertThat(upper.cost()).isBetween(optimum, 1.005 * optimum);
    assertThat(upper.bound()).isNull();
    assertThat(coarse.is(Plan.Flag.OPTIMAL)).isFalse();
  }

  @Test
  void aWindowWithNothingToDecideIsSolvedByTheMip() {
    Workshop shop = Workshop.demanding(10);
    shop.leadTime = 1;
    assertThat(
            run(shop, new Method.Deterministic(SafetyStock.NONE, Solve.EXACT), null)
                .firstPlan()
                .cost())
        .isEqualTo(90);
  }

  @Test
  void suppliedScenariosWithLostSalesAreLabelledAsApproximate() {
    Workshop shop = Workshop.demanding(10, 10);
    shop.shortage = Shortage.lostSale(Series.of(9));
    DemandScenarios scenarios =
        new DemandScenarios.Supplied(
            List.of(Map.of("a", Series.of(5)), Map.of("a", Series.of(15))));
    assertThat(run(shop, new Method.TwoStage(scenarios, Solve.DEFAULT), null).warnings())
        .anyMatch(warning -> warning.contains("approximated"));
  }
}
