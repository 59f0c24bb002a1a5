package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Comparison;
import dev.lotwise.experiments.Estimate;
import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.Study;
import dev.lotwise.formats.internal.study.Pigment;
import dev.lotwise.formats.internal.study.StudyFile;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.sequencing.SequenceSearch;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.stochastic.Sizing;
import dev.lotwise.stochastic.internal.ExactBeliefs;
import dev.lotwise.stochastic.internal.ExpectedTreatment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shops whose optima are published, enumerated or worked out by hand. */
class ShopOptimaTest {
  private static final String EXACT =
      "strategies: [{name: it, method: deterministic, solve: {search: mip, gap: 0}}]\n";

  private static Study study(String text) {
    return StudyFile.parse(
            Path.of("shop.yaml"), "lotwise: 1\nsimulation: {replications: 2}\n" + text)
        .study();
  }

  /** The proven optimum, which the simulator must confirm. */
  private static Plan optimum(String plant, double expected) {
    StrategyResult result = Experiment.of(study(plant + EXACT)).run().strategy("it");
    assertThat(result.firstPlan().flags()).containsExactly(Plan.Flag.OPTIMAL);
    assertThat(result.firstPlan().cost()).isCloseTo(expected, within(1e-6));
    assertThat(result.metrics().get(Metric.TOTAL_COST).mean()).isCloseTo(expected, within(1e-6));
    return result.firstPlan();
  }

  @ParameterizedTest
  @CsvSource({"discrete, 2140", "continuous, 1910", "proportional, 1710"})
  void drexlAndHaasesOptimaAreProven(String kind, double expected) {
    optimum(
        """
        periods: 10
        items:
          - {id: a, holdingCost: 2, demand: [0, 30, 0, 0, 0, 80, 0, 0, 0, 40]}
          - {id: b, holdingCost: 1.5, demand: [0, 0, 0, 0, 0, 30, 0, 0, 0, 70]}
          - {id: c, holdingCost: 1, demand: [0, 0, 0, 0, 0, 40, 0, 0, 0, 60]}
        lines:
          - {id: line, capacity: 50, setups: %s, makes: [{item: a, setupCost: 400}, {item: b, setupCost: 150}, {item: c, setupCost: 100}]}
        """
            .formatted(kind),
        expected);
  }

  @ParameterizedTest
  @CsvSource({"pigment15a, 1195", "pigment15b, 1123", "pigment20a, 1147", "pigment30a, 1119"})
  void thePigmentOptimaAreProven(String name, double expected) {
    Path file = Path.of(System.getProperty("lotwise.data", ""), "data", "pigment", name + ".psp");
    Assumptions.assumeTrue(Files.exists(file), "The pigment files are not in lotwise.data");
    Study study = StudyFile.parse(file, Pigment.toYaml(file)).study();
    Plan plan = Experiment.of(study).plan(study.strategies().get(0).name());
    assertThat(plan.flags()).containsExactly(Plan.Flag.OPTIMAL);
    assertThat(plan.cost()).isCloseTo(expected, within(1e-6));
  }

  /** With one period and every item due, the optimum is the cheapest order of all items. */
  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void aTourIsTheCheapestOfAllOrders(long seed) {
    Random random = new Random(seed);
    int[][] cost = new int[6][6];
    for (int from = 0; from < 6; from++) {
      for (int to = 0; to < 6; to++) {
        // Three cheap pairs tempt a model into subtours, and no detour pays.
        cost[from][to] = from == to ? 0 : from / 2 == to / 2 ? 50 : 60 + random.nextInt(40);
      }
    }
    optimum(
        "periods: 1\nitems: %s\nlines: [{id: line, setups: carry-over, initialSetup: i0, changeovers: {cost: %s}, makes: %s}]\n"
            .formatted(
                each("{id: i%s, demand: 1}"), Arrays.deepToString(cost), each("{item: i%s}")),
        cheapest(cost, 0, 1));
  }

  private static List<String> each(String entry) {
    return IntStream.range(0, 6).mapToObj(entry::formatted).toList();
  }

  private static int cheapest(int[][] cost, int at, int visited) {
    return IntStream.range(0, cost.length)
        .filter(next -> (visited >> next & 1) == 0)
        .map(next -> cost[at][next] + cheapest(cost, next, visited | 1 << next))
        .min()
        .orElse(0);
  }

  /** a → flush → b → flush → c costs 4, and each flush holds a minimum lot of 5 for 1. */
  @Test
  void anItemThatCleansTheLineRunsTwiceInAPeriod() {
    Plan plan =
        optimum(
            """
            periods: 1
            items: [{id: a, demand: 1}, {id: b, demand: 1}, {id: c, demand: 1}, {id: flush, demand: 0, holdingCost: 1}]
            lines:
              - id: line
                setups: carry-over
                initialSetup: a
                changeovers: {cost: [[0, 99, 99, 1], [99, 0, 99, 1], [99, 99, 0, 1], [1, 1, 1, 0]]}
                makes: [{item: a}, {item: b}, {item: c}, {item: flush, minLot: 5}]
            """,
            14);
    assertThat(plan.lots()).filteredOn(lot -> lot.item().equals("flush")).hasSize(2);
  }

  /** 25 hours of setup and 5 of running fill three periods of 10. */
  @ParameterizedTest
  @CsvSource({"carry-over", "proportional", "continuous", "discrete"})
  void aSetupSpansPeriods(String kind) {
    String plant =
        "periods: 3\n"
            + "items: [{id: a, demand: [0, 0, 5]}]\n"
            + "lines: [{id: line, capacity: 10, setups: %s, %smakes: [{item: a, setupCost: 7,"
            + " setupTime: 25}]}]\n";
    optimum(plant.formatted(kind, ""), 7);
    assertThatThrownBy(
            () ->
                Experiment.of(study(plant.formatted(kind, "splitSetups: false, ") + EXACT))
                    .plan("it"))
        .isInstanceOf(NoFeasiblePlanException.class)
        .hasMessageContaining("item a (line line) is 5 short in period 3");
  }

  /** The second line waits 4 hours for the crew, so its 4 + 5 hours end 3 into overtime. */
  @Test
  void aSharedCrewMakesChangeoversQueue() {
    String line =
        "  - {id: %1$s, capacity: 10, overtime: {cost: 2}, setups: carry-over, %2$smakes: [{item:"
            + " %1$s, setupTime: 4}]}\n";
    String items = "periods: 1\nitems: [{id: a, demand: 6}, {id: b, demand: 5}]\nlines:\n";
    optimum(items + line.formatted("a", "crew: one, ") + line.formatted("b", "crew: one, "), 6);
    optimum(items + line.formatted("a", "") + line.formatted("b", ""), 0);
  }

  /** Ten hours go to the minimum of b and then to a, which earns more an hour: 8 × 3 forgone. */
  @Test
  void salesFillTheLineInOrderOfMargin() {
    Plan plan =
        optimum(
            """
            periods: 1
            items: [{id: a, sales: {max: 8, price: 5}}, {id: b, sales: {min: 1, max: 10, price: 3}}]
            lines: [{id: line, capacity: 10, makes: [{item: a}, {item: b}]}]
            """,
            24);
    assertThat(plan.actions().sales())
        .extracting(Actions.Trade::quantity)
        .containsExactly(8.0, 2.0);
  }

  /** Parts made in period 1 arrive in period 2; those for period 1 are bought, at 3 each. */
  @Test
  void whatCannotBeMadeInTimeIsBought() {
    optimum(
        """
        periods: 2
        items:
          - {id: whole, demand: [2, 5], holdingCost: 9, components: [{item: part, quantity: 2}]}
          - {id: part, purchase: {cost: 3}}
        lines:
          - {id: one, capacity: 10, setups: proportional, makes: [{item: whole}]}
          - {id: two, capacity: 10, setups: proportional, makes: [{item: part, unitCost: 1, setupCost: 4, leadTime: 1}]}
        """,
        4 * 3 + 4 + 10);
  }

  /**
   * The warehouse holds 6, so one run cannot do: twice a joint setup and a container, 2 + 2 held.
   */
  @Test
  void batchesJointSetupsContainersAndTheWarehouseAllCount() {
    optimum(
        """
        periods: 2
        warehouse: 6
        items: [{id: a, demand: [6, 8], holdingCost: 1}]
        lines: [{id: line, jointSetupCost: 50, container: {size: 10, cost: 7}, makes: [{item: a, batchSize: 4}]}]
        """,
        2 * 57 + 4);
  }

  @ParameterizedTest
  @CsvSource({"101", "103", "105"})
  void theMipsBoundOnSmoothCurvesIsBelowEveryPlan(long seed) {
    Plan[] plans =
        Stream.of("mip", "auto")
            .map(
                search ->
                    SequencedStudies.yaml(
                        seed, 0.3, "method: loss-function, solve: {search: " + search + "}"))
            .map(
                text ->
                    Experiment.of(StudyFile.parse(Path.of("shop.yaml"), text).study()).plan("only"))
            .toArray(Plan[]::new);
    Study study =
        StudyFile.parse(
                Path.of("shop.yaml"), SequencedStudies.yaml(seed, 0.3, "method: loss-function"))
            .study();
    Shop shop =
        new Shop(
            PlanRequest.once(study.plant(), study.forecast(), study.opening(), 1),
            new ExpectedTreatment(new ExactBeliefs(), Sizing.FIXED, null));
    double annealed = SequenceSearch.run(shop, Limits.none()).objective();
    assertThat(plans)
        .allMatch(plan -> plan.bound() <= annealed * (1 + 1e-6) && plan.cost() <= annealed * 1.001);
  }

  @ParameterizedTest
  @CsvSource({"fillRate, FILL_RATE", "alpha, WORST_ALPHA", "gamma, GAMMA"})
  void aServiceTargetHoldsOnTwoStages(String target, Metric metric) {
    Study study =
        study(
            """
            periods: 4
            items:
              - {id: whole, demand: {distribution: gamma, mean: 20, cv: 0.3}, holdingCost: 1, service: {%s: 0.95}, components: [{item: part}]}
              - {id: part, initialStock: 60, holdingCost: 0.2}
            lines: [{id: line, capacity: 70, setups: carry-over, makes: [{item: whole, setupCost: 30}, {item: part, setupCost: 30}]}]
            strategies: [{name: it, method: loss-function}]
            """
                .formatted(target));
    Estimate level =
        Experiment.of(study.withReplications(20_000))
            .run()
            .strategy("it")
            .items()
            .get(0)
            .metrics()
            .get(metric);
    assertThat(level.mean()).isCloseTo(0.95, within(2 * level.halfWidth()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "method: base-stock; method: base-stock",
        "method: loss-function, quantities: order-up-to; quantities: order-up-to",
        "method: robust, solve: {search: decomposition}; search: decomposition"
      })
  void whatAShopDoesNotSupportIsRefusedByName(String strategy, String name) {
    assertThatThrownBy(
            () ->
                Experiment.of(
                    study(
                        "periods: 2\nitems: [{id: a, demand: 1, holdingCost: 1, backlogCost: 5}]\nlines: [{id: line, setups: carry-over, makes: [{item: a}]}]\nstrategies: [{%s}]\n"
                            .formatted(strategy))))
        .hasMessageContaining(name + " is not supported together with setups: carry-over");
  }

  private static Comparison run(String text) {
    return Experiment.of(study(text)).run();
  }

  /** A setup of 5, 25 units at 1, and the surplus of 15 held for the last period. */
  @ParameterizedTest
  @CsvSource({"carry-over", "continuous"})
  void aReplanFinishesTheMinimumLot(String kind) {
    Comparison result =
        run(
            """
            periods: 3
            items: [{id: a, demand: [10, 0, 0], holdingCost: 1, backlogCost: 100}]
            lines: [{id: line, capacity: 30, setups: %s, makes: [{item: a, setupCost: 5, unitCost: 1, minLot: 25}]}]
            strategies: [{name: it, method: deterministic, replan: {every: 1}}]
            """
                .formatted(kind));
    assertThat(result.strategy("it").metrics().get(Metric.TOTAL_COST).mean())
        .isCloseTo(45, within(1e-6));
  }

  /** The setup outlasts period 1, and period 2 then owes the minimum of 8 for a demand of 5. */
  @Test
  void aReplanOnTheGridMakesTheMinimumLotOfASplitSetup() {
    Comparison result =
        run(
            """
            periods: 2
            items: [{id: a, demand: [0, 5], holdingCost: 1}]
            lines: [{id: line, capacity: 10, setups: micro-periods, makes: [{item: a, setupTime: 11, minLot: 8}]}]
            strategies: [{name: it, method: deterministic, replan: {every: 1}}]
            """);
    assertThat(result.strategy("it").metrics().get(Metric.CLOSING_STOCK).mean())
        .isCloseTo(3, within(1e-6));
  }

  /** Period 1 forgoes 50, and the later 20 units cost 1 each. */
  @Test
  void salesThatNoLotCanReachAreForgone() {
    optimum(
        """
        periods: 3
        items: [{id: a, sales: {max: 10, price: 5}, holdingCost: 1}]
        lines: [{id: line, capacity: 30, makes: [{item: a, leadTime: 1, unitCost: 1}]}]
        """,
        70);
  }

  /**
   * Ten units are lost at 10 each, and five are made at 2. With nothing random, CVaR is the mean.
   */
  @ParameterizedTest
  @CsvSource({"0.5", "1"})
  void riskChangesNothingInACertainPlant(double weight) {
    Comparison result =
        run(
            """
            periods: 2
            items: [{id: a, demand: [10, 5], holdingCost: 1, lostSaleCost: 10}]
            lines: [{id: line, capacity: [0, 40], setups: carry-over, initialSetup: a, makes: [{item: a, unitCost: 2}]}]
            strategies: [{name: it, method: two-stage, scenarios: 2, risk: {weight: %s, level: 0.5}}]
            """
                .formatted(weight));
    assertThat(result.strategy("it").metrics().get(Metric.TOTAL_COST).mean())
        .isCloseTo(110, within(1e-6));
  }

  @Test
  void aRobustPlanTakesADiscreteLinesSetupsAtTheirMeans() {
    Plan plan =
        run("""
        periods: 1
        items: [{id: a, demand: 8, backlogCost: 9}]
        lines: [{id: line, capacity: 10, setups: discrete, makes: [{item: a, setupTime: {distribution: gamma, mean: 2, cv: 0.3}}]}]
        strategies: [{name: it, method: robust}]
        """)
            .strategy("it")
            .firstPlan();
    assertThat(plan.lots()).containsExactly(Lot.fixed(1, "line", "a", 8));
    assertThat(plan.warnings())
        .anyMatch(warning -> warning.startsWith("Setup times on line are taken at their means"));
  }
}
