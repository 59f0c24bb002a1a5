package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.LotRule;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.stochastic.DemandScenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small plants whose plans are known from the literature or from a closed form. */
class KnownPlansTest {
  private static final Method MRP = new Method.Deterministic(SafetyStock.NONE, Solve.DEFAULT);
  private static final Method EXPECTED = new Method.LossFunction(Solve.EXACT);

  private static Workshop covered(double... demand) {
    Workshop shop = Workshop.demanding(demand);
    shop.shortage = Shortage.UNPRICED;
    return shop;
  }

  static List<Method> methods(Solve solve) {
    return List.of(
        new Method.Deterministic(new SafetyStock.Auto(), solve),
        new Method.LossFunction(solve),
        new Method.TwoStage(new DemandScenarios.Sampled(3), solve),
        new Method.Robust(2, 2, 1, solve));
  }

  static Method keeping(double safetyStock) {
    return new Method.Deterministic(new SafetyStock.Uniform(safetyStock), Solve.DEFAULT);
  }

  static double made(Plan plan) {
    return plan.lots().stream().mapToDouble(Audit::quantity).sum();
  }

  /** Items that may not run short, on one line with a unit time of 1 and no overtime. */
  static Study line(
      double capacity,
      double[] holding,
      double[] setupCosts,
      double[] setupTimes,
      double[]... demands) {
    List<Item> items = new ArrayList<>();
    List<Routing> makes = new ArrayList<>();
    Map<String, Uncertain> forecast = new HashMap<>();
    for (int i = 0; i < demands.length; i++) {
      String id = "item-" + (i + 1);
      items.add(new Item(id, Series.of(holding[i]), Shortage.UNPRICED, List.of()));
      makes.add(
          new Routing(
              id,
              Series.of(1),
              Series.ZERO,
              Series.of(setupCosts[i]),
              Uncertain.certain(setupTimes[i]),
              0));
      forecast.put(id, Uncertain.certain(demands[i]));
    }
    Line line = new Line("line", Series.of(capacity), Overtime.NONE, makes);
    return new Study(
        "Line",
        new Plant(demands[0].length, items, List.of(line)),
        new Forecast(forecast),
        State.opening(Map.of(), List.of()),
        List.of(),
        1,
        1);
  }

  @ParameterizedTest
  @EnumSource(Solve.Search.class)
  void wagnerAndWhitinsExampleCosts864(Solve.Search search) {
    Workshop shop = covered(69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56);
    shop.setupCost = Series.of(85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114);
    for (Method method : methods(Solve.by(search))) {
      assertThat(RandomPlants.plan(shop.study(), method).cost())
          .as(method.key())
          .isCloseTo(864, within(1e-6));
    }
    assertThat(
            RandomPlants.plan(
                    shop.study(), new Method.Rule(LotRule.WAGNER_WHITIN, SafetyStock.NONE))
                .cost())
        .isEqualTo(864);
  }

  @ParameterizedTest
  @EnumSource(Solve.Search.class)
  void drexlAndHaasesExampleCosts2070(Solve.Search search) {
    Study study =
        line(
            100,
            new double[] {4, 3, 2},
            new double[] {400, 150, 100},
            new double[3],
            new double[] {30, 0, 80, 0, 40},
            new double[] {0, 0, 30, 0, 70},
            new double[] {0, 0, 40, 0, 60});
    for (Method method : methods(Solve.by(search))) {
      assertThat(RandomPlants.plan(study, method).cost())
          .as(method.key())
          .isCloseTo(2070, within(1e-6));
    }
    Plan exact = RandomPlants.plan(study, new Method.Deterministic(SafetyStock.NONE, Solve.EXACT));
    assertThat(exact.flags()).containsExactly(Plan.Flag.OPTIMAL);
    assertThat(exact.bound()).isCloseTo(2070, within(1e-2));
  }

  @Test
  void noSetupIsPaidForZeroDemand() {
    Workshop shop = covered(0, 0, 0, 0, 0, 7);
    shop.setupCost = Series.of(110, 108, 110, 120, 125, 134);
    for (Method method :
        List.of(MRP, EXPECTED, new Method.Rule(LotRule.WAGNER_WHITIN, SafetyStock.NONE))) {
      Plan plan = RandomPlants.plan(shop.study(), method);
      assertThat(plan.lots()).containsExactly(Lot.fixed(3, "line", "a", 7));
      assertThat(plan.cost()).isCloseTo(131, within(1e-9));
    }
  }

  @Test
  void aFirmLotThatRestoresTheSafetyStockNeedsNoOther() {
    Study plain = covered(5).study();
    State opening = State.opening(Map.of("a", 12.0), List.of(new State.Receipt("a", 1, 3)));
    Study study = new Study("Firm", plain.plant(), plain.forecast(), opening, List.of(), 1, 1);
    assertThat(RandomPlants.plan(study, keeping(10)).lots()).isEmpty();
    assertThat(
            RandomPlants.plan(
                    study, new Method.Rule(LotRule.LOT_FOR_LOT, new SafetyStock.Uniform(10)))
                .lots())
        .isEmpty();
  }

  @Test
  void safetyStockIsBuiltOnce() {
    Study study = covered(250, 1000).study();
    assertThat(made(RandomPlants.plan(study, keeping(100)))).isEqualTo(1350);
    for (LotRule rule : LotRule.values()) {
      assertThat(
              made(RandomPlants.plan(study, new Method.Rule(rule, new SafetyStock.Uniform(100)))))
          .isEqualTo(1350);
    }
  }

  /** The economic cycle is √(2·800/100) = 4 periods, and z for 9/(9 + 1) is 1.281552. */
  @Test
  void automaticSafetyStockIsZSigmaOverTheOrderCycle() {
    Workshop shop = Workshop.normal(8, 100, 20);
    shop.setupCost = Series.of(800);
    Plan plan =
        RandomPlants.plan(
            shop.study(), new Method.Deterministic(new SafetyStock.Auto(), Solve.DEFAULT));
    assertThat(made(plan)).isCloseTo(800 + 1.281552 * 20 * 2, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aLeadTimeLeavesTheProductionCostAsItIs(int leadTime) {
    Study plain = covered(0, 10).study();
    Routing routing =
        new Routing("a", Series.of(1), Series.of(2), Series.ZERO, Uncertain.ZERO, leadTime);
    Plant plant =
        new Plant(
            2,
            plain.plant().items(),
            List.of(new Line("line", Series.UNLIMITED, Overtime.NONE, List.of(routing))));
    Plan plan =
        RandomPlants.plan(
            new Study("Lead", plant, plain.forecast(), plain.opening(), List.of(), 1, 1), MRP);
    assertThat(plan.lots()).containsExactly(Lot.fixed(2 - leadTime, "line", "a", 10));
    assertThat(plan.cost()).isEqualTo(20);
  }

  @Test
  void anOverloadNamesItsPeriodLineAndAmount() {
    Workshop shop = covered(150);
    shop.capacity = Series.of(100);
    for (Method method : methods(Solve.DEFAULT)) {
      assertThatThrownBy(() -> RandomPlants.plan(shop.study(), method))
          .isInstanceOf(NoFeasiblePlanException.class)
          .hasMessageContainingAll("period 1", "line line", "50 short");
    }
    Plan given =
        RandomPlants.plan(shop.study(), new Method.Given(List.of(Lot.fixed(1, "line", "a", 150))));
    assertThat(given.warnings())
        .anyMatch(text -> text.contains("needs 150 hours in period 1 and has 100"))
        .anyMatch(text -> text.contains("a by 50 in period 1"));
  }

  /** One setup and the run would fit in 200 hours, but the run needs both periods. */
  @ParameterizedTest
  @EnumSource(Solve.Search.class)
  void aSearchThatEndsWithNoPlanSaysSo(Solve.Search search) {
    Workshop shop = covered(0, 170);
    shop.capacity = Series.of(100);
    shop.setupTime = Uncertain.certain(20);
    assertThatThrownBy(
            () ->
                RandomPlants.plan(
                    shop.study(), new Method.Deterministic(SafetyStock.NONE, Solve.by(search))))
        .isInstanceOf(NoFeasiblePlanException.class)
        .hasMessageContainingAll("No feasible plan", "line line is 10 hours short in period");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "1.5, 1.5", "2, 2", "3, 2"})
  void twoDeviationsOfOneAreProtectedUpToTheBudget(double budget, double protection) {
    Workshop shop = Workshop.normal(2, 10, 1);
    shop.shortage = Shortage.UNPRICED;
    assertThat(
            made(RandomPlants.plan(shop.study(), new Method.Robust(1, budget, 0, Solve.DEFAULT))))
        .isCloseTo(20 + protection, within(1e-9));
  }

  /** The large item is made in every period; the small one pays one setup and holds 2 + 1. */
  @ParameterizedTest
  @EnumSource(Solve.Search.class)
  void everyLotPaysAWholeSetupBesideHugeQuantities(Solve.Search search) {
    Study study =
        line(
            2e7,
            new double[] {1, 1},
            new double[] {500, 100},
            new double[] {10, 10},
            new double[] {1, 1e7, 1},
            new double[] {1, 1, 1});
    Plan plan =
        RandomPlants.plan(study, new Method.Deterministic(SafetyStock.NONE, Solve.by(search)));
    assertThat(new Audit(study, MRP).cost(plan.lots())).isCloseTo(plan.cost(), within(1e-6));
    assertThat(plan.cost()).isCloseTo(2 * 500 + 1 + 100 + 3, within(1e-6));
  }

  /** The setup is gamma with shape 4 and scale 5, and the run leaves it 20 hours. */
  @Test
  void expectedOvertimeIsTheGammaLoss() {
    Workshop shop = covered(80);
    shop.capacity = Series.of(100);
    shop.overtime = new Overtime(Series.of(1), Series.UNLIMITED);
    shop.setupTime = Uncertain.withCv(Distribution.GAMMA, Series.of(20), 0.5);
    assertThat(RandomPlants.plan(shop.study(), EXPECTED).cost()).isCloseTo(3.907336, within(1e-6));
    // Overtime varies less than the setup does, so 10/√n bounds its standard error.
    Method sampled = new Method.TwoStage(new DemandScenarios.Sampled(40_000), Solve.DEFAULT);
    assertThat(RandomPlants.plan(shop.study(), sampled).cost())
        .isCloseTo(3.907336, within(4 * 10 / 200.0));
  }

  /** The newsvendor makes μ + zσ at a cost of (h + b)·σ·φ(z), with z = 1.281552. */
  @ParameterizedTest
  @EnumSource(Solve.Search.class)
  void onePeriodIsTheNewsvendor(Solve.Search search) {
    Plan plan =
        RandomPlants.plan(
            Workshop.normal(1, 100, 20).study(),
            new Method.LossFunction(new Solve(search, 0.0, null, null)));
    assertThat(made(plan)).isCloseTo(125.631, within(0.1));
    assertThat(plan.cost()).isCloseTo(35.09967, within(1e-3));
  }
}
