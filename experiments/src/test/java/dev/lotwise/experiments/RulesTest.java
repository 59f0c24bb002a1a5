package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.LotRule;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The classic rules against examples worked by hand. */
class RulesTest {
  private static Plan plan(Study study, LotRule rule) {
    return RandomPlants.plan(study, new Method.Rule(rule, SafetyStock.NONE));
  }

  /** Items a, b, … with a holding cost of 1, on one line with a unit time of 1. */
  private static Study line(
      Series capacity, double[] setupCosts, int[] leadTimes, Series... demands) {
    List<Item> items = new ArrayList<>();
    List<Routing> makes = new ArrayList<>();
    Map<String, Uncertain> forecast = new HashMap<>();
    for (int i = 0; i < demands.length; i++) {
      String id = Character.toString('a' + i);
      items.add(new Item(id, Series.of(1), Shortage.backlog(Series.of(50)), List.of()));
      makes.add(
          new Routing(
              id,
              Series.of(1),
              Series.ZERO,
              Series.of(setupCosts[i]),
              Uncertain.ZERO,
              leadTimes[i]));
      forecast.put(id, new Uncertain(Distribution.CERTAIN, demands[i], Series.ZERO));
    }
    Plant plant =
        new Plant(
            demands[0].length(), items, List.of(new Line("line", capacity, Overtime.NONE, makes)));
    return new Study(
        "Line", plant, new Forecast(forecast), State.opening(Map.of(), List.of()), List.of(), 1, 1);
  }

  private static Lot lot(int period, String item, double quantity) {
    return Lot.fixed(period, "line", item, quantity);
  }

  @Test
  void lotForLotNetsStockAndOffsetsTheLeadTime() {
    Workshop shop = Workshop.demanding(10, 20, 0, 30);
    shop.stock = 15;
    shop.leadTime = 1;
    shop.setupCost = Series.of(100);
    Plan plan = plan(shop.study(), LotRule.LOT_FOR_LOT);
    assertThat(plan.lots()).containsExactly(lot(1, "a", 15), lot(3, "a", 30));
    assertThat(plan.cost()).isEqualTo(205);
  }

  /** Costs per period from period 1 are 80, 55, 64.7; from period 3 they are 80, 42.5, 41.7. */
  @Test
  void silverMealStopsWhenTheCostPerPeriodRises() {
    Workshop shop = Workshop.demanding(18, 30, 42, 5, 20);
    shop.setupCost = Series.of(80);
    Plan plan = plan(shop.study(), LotRule.SILVER_MEAL);
    assertThat(plan.lots()).containsExactly(lot(1, "a", 48), lot(3, "a", 67));
    assertThat(plan.cost()).isEqualTo(235);
  }

  /** Costs per period are 100, 70, 73.3, so the rule sets up again where holding would cost 80. */
  @Test
  void wagnerWhitinSeesWhatSilverMealMisses() {
    Workshop shop = Workshop.demanding(10, 40, 40);
    shop.setupCost = Series.of(100);
    assertThat(plan(shop.study(), LotRule.SILVER_MEAL).cost()).isEqualTo(240);
    assertThat(plan(shop.study(), LotRule.WAGNER_WHITIN).cost()).isEqualTo(220);
  }

  /** Period 1 has 30 spare hours. Each hour saves (100 − 60)/20 on a and (60 − 40)/20 on b. */
  @Test
  void dixonSilverGivesSpareTimeToTheLotThatSavesMost() {
    Study study =
        line(
            Series.of(70),
            new double[] {100, 60},
            new int[2],
            Series.of(20, 20),
            Series.of(20, 20));
    assertThat(plan(study, LotRule.DIXON_SILVER).lots())
        .containsExactlyInAnyOrder(lot(1, "a", 40), lot(1, "b", 20), lot(2, "b", 20));
  }

  @Test
  void dixonSilverMakesEarlyWhatLaterPeriodsCannotHold() {
    Study study = line(Series.of(50), new double[] {5}, new int[1], Series.of(10, 40, 80));
    assertThat(plan(study, LotRule.DIXON_SILVER).lots())
        .containsExactly(lot(1, "a", 30), lot(2, "a", 50), lot(3, "a", 50));
  }

  /** Period 2 has no time, and all 8 units move although each takes less time there. */
  @Test
  void dixonSilverFreesTimeAtTheLaterPeriodsPace() {
    Study plain = line(Series.of(50, 0), new double[] {5}, new int[1], Series.of(0, 8));
    Routing routing =
        new Routing("a", Series.of(1.25, 0.5), Series.ZERO, Series.of(5), Uncertain.ZERO, 0);
    Line line = new Line("line", Series.of(50, 0), Overtime.NONE, List.of(routing));
    Study study =
        new Study(
            "Pace",
            new Plant(2, plain.plant().items(), List.of(line)),
            plain.forecast(),
            plain.opening(),
            List.of(),
            1,
            1);
    assertThat(plan(study, LotRule.DIXON_SILVER).lots()).containsExactly(lot(1, "a", 8));
  }

  /** Without setup times, a plan exists if cumulative capacity covers cumulative demand. */
  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void dixonSilverIsFeasibleWheneverAPlanExistsWithoutSetupTimes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Series[] demands = new Series[3];
    Arrays.setAll(
        demands,
        i -> Series.of(random.ints(8, -15, 60).mapToDouble(units -> Math.max(0, units)).toArray()));
    double capacity =
        IntStream.rangeClosed(1, 8)
            .mapToDouble(
                t -> Arrays.stream(demands).mapToDouble(demand -> demand.sum(1, t)).sum() / t)
            .max()
            .orElseThrow();
    Study study =
        line(
            Series.of(capacity + random.nextInt(3) * 10),
            random.doubles(3, 0, 300).toArray(),
            new int[3],
            demands);
    assertThat(plan(study, LotRule.DIXON_SILVER).warnings()).isEmpty();
  }

  @Property(tries = 50, seed = "2", shrinking = ShrinkingMode.OFF)
  void wagnerWhitinIsTheOptimumOfAnUnlimitedLine(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Workshop shop =
        Workshop.demanding(
            random.ints(7, -20, 60).mapToDouble(units -> Math.max(0, units)).toArray());
    shop.shortage = Shortage.UNPRICED;
    shop.setupCost = Series.of(random.doubles(7, 0, 200).toArray());
    shop.stock = random.nextInt(-10, 60);
    Plan exact =
        RandomPlants.plan(shop.study(), new Method.Deterministic(SafetyStock.NONE, Solve.EXACT));
    assertThat(plan(shop.study(), LotRule.WAGNER_WHITIN).cost())
        .isCloseTo(exact.cost(), within(1e-6));
  }

  @Test
  void anotherItemsLeadTimeDoesNotMakeAWindowRunShort() {
    Study study =
        line(
            Series.UNLIMITED,
            new double[] {5, 7},
            new int[] {0, 2},
            Series.of(10, 10, 10, 10, 10),
            Series.of(0, 0, 10, 10, 10));
    Method rule = new Method.Rule(LotRule.LOT_FOR_LOT, SafetyStock.NONE);
    Plan plan = Experiment.of(RandomPlants.with(study, rule, new Replan(1, 2, 0))).plan("Plan");
    assertThat(plan.warnings()).isEmpty();
    assertThat(plan.cost()).isEqualTo(2 * 5 + 2 * 7);
  }
}
