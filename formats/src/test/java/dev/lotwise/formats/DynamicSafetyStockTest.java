package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Estimate;
import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.ItemResult;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Item;
import dev.lotwise.model.Lot;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.ServiceTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dynamic safety stocks in the simulator, on seeded plants of three items. */
class DynamicSafetyStockTest {
  private static final List<String> KINDS = List.of("carry-over", "micro-periods", "per-period");
  private static final List<String> LAWS = List.of("gamma", "lognormal", "normal");
  private static final List<String> ORDERS =
      List.of(
          "",
          "orders: {perPeriod: 4, depletion: open}",
          "orders: {perPeriod: 3, depletion: closed}");

  /** The paths of a first plan at low effort. */
  private static final int PATHS = 5_000;

  @TempDir Path folder;

  /** Seeds 0 to 11 give every mix of orders, shortage and target. Runs take half of the time. */
  private static String plant(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder items = new StringBuilder();
    StringBuilder makes = new StringBuilder();
    for (String id : List.of("a", "b", "c")) {
      int mean = 40 + random.nextInt(40);
      items.append(
          "  - {id: %s, demand: {distribution: %s, mean: %d, cv: 0.%d}, initialStock: %d, holdingCost: 1, %s: 4, service: {%s}}\n"
              .formatted(
                  id,
                  LAWS.get(random.nextInt(3)),
                  mean,
                  2 + random.nextInt(2),
                  2 * mean,
                  seed % 2 == 0 ? "backlogCost" : "lostSaleCost",
                  seed % 4 < 2 ? "fillRate: 0.95" : "alpha: 0.9"));
      makes.append(
          "      - {item: %s, unitTime: 0.11, unitCost: 0.5, setupCost: %d, setupTime: {distribution: gamma, mean: 3, cv: 0.5}}\n"
              .formatted(id, 40 + random.nextInt(150)));
    }
    return """
    lotwise: 1
    periods: 8
    %s
    items:
    %slines:
      - id: l
        capacity: 36
        overtime: {cost: 10, max: 4}
        setups: %s
        makes:
    %s\
    """
        .formatted(ORDERS.get(seed % 3), items, KINDS.get(seed / 4 % 3), makes);
  }

  private Study study(String plant, String keys) throws IOException {
    String strategy = "strategies: [{name: D, method: dynamic-safety-stock, %s}]".formatted(keys);
    return Studies.read(Files.writeString(folder.resolve("study.yaml"), plant + strategy));
  }

  private Study study(String plant) throws IOException {
    return study(plant, "solve: {effort: low}");
  }

  private static double standardError(ItemResult.Target target, int replications) {
    double level = target.target().level();
    return target.target().measure() == ServiceTarget.Measure.ALPHA
        ? Math.sqrt(level * (1 - level) / replications)
        : target.achieved().halfWidth() / 1.96;
  }

  /** The plan's sample is as large as the simulation's, so a difference has √2 standard errors. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void plannedOnceItReachesItsTargetsAndPromises(int seed) throws IOException {
    StrategyResult result =
        Experiment.of(study(plant(seed)).withReplications(PATHS)).run().strategy("D");
    for (ItemResult item : result.items()) {
      ItemResult.Target target = item.targets().get(0);
      double tolerance = 4 * Math.sqrt(2) * standardError(target, PATHS);
      assertThat(target.achieved().mean())
          .isCloseTo(target.promised(), within(tolerance))
          .isCloseTo(target.target().level(), within(tolerance));
    }
    Estimate cost = result.metrics().get(Metric.TOTAL_COST);
    assertThat(result.firstPlan().cost())
        .isCloseTo(cost.mean(), within(4 * Math.sqrt(2) * cost.halfWidth() / 1.96));
  }

  /** Re-plans react to the state, and may give more than is asked: only less is a fault. */
  @ParameterizedTest
  @CsvSource({"0, 1, 0", "1, 1, 1", "2, 2, 0", "5, 2, 1", "7, 2, 0", "8, 4, 0"})
  void replannedItReachesItsTargets(int seed, int every, int freeze) throws IOException {
    String keys =
        "solve: {effort: low}, replan: {every: %d, lookahead: 4, freeze: %d}"
            .formatted(every, freeze);
    StrategyResult result =
        Experiment.of(study(plant(seed), keys).withReplications(200)).run().strategy("D");
    for (ItemResult item : result.items()) {
      ItemResult.Target target = item.targets().get(0);
      assertThat(target.achieved().mean())
          .isGreaterThan(target.target().level() - 4 * standardError(target, 200));
    }
  }

  @ParameterizedTest
  @CsvSource({"continuous, '', 1", "micro-periods, 'microPeriods: 2', 2", "proportional, '', 2"})
  void aPlanKeepsToTheKindOfLine(String kind, String grid, int mostLots) throws IOException {
    String plant =
        plant(0)
            .replace("carry-over", kind)
            .replace("periods: 8", "periods: 8\n" + grid)
            .replaceAll("initialStock: \\d+", "initialStock: 170")
            .replaceAll("setupCost: \\d+", "setupCost: 1");
    List<Lot> lots = Experiment.of(study(plant)).plan("D").lots();
    assertThat(lots).isNotEmpty();
    String setup = "";
    for (List<Lot> period :
        lots.stream()
            .collect(Collectors.groupingBy(Lot::period, TreeMap::new, Collectors.toList()))
            .values()) {
      assertThat(period).hasSizeLessThanOrEqualTo(mostLots);
      if (kind.equals("proportional") && period.size() == 2) {
        assertThat(period.get(0).item()).isEqualTo(setup);
      }
      setup = period.get(period.size() - 1).item();
    }
  }

  @Test
  void resultsDependNeitherOnThreadsNorOnTheOrderOfItems() throws IOException {
    Study study =
        study(plant(1), "solve: {effort: low}, replan: {every: 2, lookahead: 4}")
            .withReplications(10);
    List<Item> reversed = new ArrayList<>(study.plant().items());
    Collections.reverse(reversed);
    Study other =
        new Study(
            study.name(),
            study.plant().withItems(reversed),
            study.forecast(),
            study.opening(),
            study.strategies(),
            10,
            study.seed());
    assertThat(Experiment.of(other).threads(2).run().strategy("D").items())
        .extracting(ItemResult::metrics)
        .containsExactlyInAnyOrderElementsOf(
            Experiment.of(study).threads(1).run().strategy("D").items().stream()
                .map(ItemResult::metrics)
                .toList());
  }

  @Test
  void aLineThatIsTooSmallHasNoPlanUnlessItReplans() throws IOException {
    String plant = plant(0).replace("capacity: 36", "capacity: 8");
    Experiment once = Experiment.of(study(plant));
    assertThatThrownBy(once::run)
        .isInstanceOf(NoFeasiblePlanException.class)
        .hasMessageContaining("reaches fillRate");
    Study rolling = study(plant, "solve: {effort: low}, replan: {every: 2, lookahead: 4}");
    assertThat(Experiment.of(rolling.withReplications(2)).run().strategy("D").softenedPlans())
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unitCost: 0.5 | leadTime: 1 | leadTime
          unitCost: 0.5 | minLot: 5 | minLot
          unitTime: 0.11 | unitTime: {distribution: gamma, mean: 0.1, cv: 0.2} | a random unitTime
          holdingCost: 1 | maxStock: 900 | maxStock
          fillRate: 0.95 | gamma: 0.95 | a gamma target
          service: {fillRate: 0.95} | volume: 1 | item a has none
          """)
  void whatItCannotPlanIsRefusedByName(String from, String to, String name) {
    assertThatThrownBy(() -> Experiment.of(study(plant(0).replace(from, to))))
        .hasMessageContaining("dynamic-safety-stock")
        .hasMessageContaining(name);
  }

  @Test
  void aDiscreteLineIsRefused() {
    String plant =
        plant(0)
            .replace("overtime: {cost: 10, max: 4}", "")
            .replace("carry-over", "discrete")
            .replaceAll("setupTime: \\{.*?}", "setupTime: 0");
    assertThatThrownBy(() -> Experiment.of(study(plant)))
        .hasMessageContaining("not supported together with setups: discrete");
  }

  @Test
  void solveTakesOnlyAnEffort() {
    assertThatThrownBy(() -> Experiment.of(study(plant(0), "solve: {search: mip}")))
        .hasMessageContaining("solve takes only effort");
  }
}
