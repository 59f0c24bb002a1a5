package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.Strategy;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.Study;
import dev.lotwise.formats.internal.study.StudyFile;
import dev.lotwise.lotsizing.Recourse;
import dev.lotwise.lotsizing.Risk;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.deterministic.MeanTreatment;
import dev.lotwise.lotsizing.internal.deterministic.Reserve;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.recourse.RecourseModel;
import dev.lotwise.lotsizing.internal.recourse.Sample;
import dev.lotwise.lotsizing.internal.recourse.TwoStageModel;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.DemandScenarios;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two-stage models against enumeration, and against one another. */
class RecourseTest {
  private static final double[][] DEMAND = {{10, 0, 30, 5}, {20, 25, 5, 10}, {5, 40, 20, 60}};
  private static final double[] CHANCE = {0.5, 0.3, 0.2};
  private static final Risk AVERSE = new Risk(0.6, 0.7);

  private static Study study(String text) {
    return StudyFile.parse(Path.of("study.yaml"), "lotwise: 1\n" + text).study();
  }

  private static Study with(Study study, Method method, Replan replan) {
    return study.withStrategies(List.of(new Strategy("it", method, replan)));
  }

  private static Plan plan(
      Study study, DemandScenarios scenarios, Recourse recourse, Risk risk, Solve solve) {
    return Experiment.of(
            with(study, new Method.TwoStage(scenarios, solve, recourse, risk, null), null))
        .plan("it");
  }

  private static Study oneItem(int periods) {
    return study(
        """
        periods: %s
        items: [{id: a, demand: 20, holdingCost: 1, backlogCost: 4}]
        lines: [{id: line, makes: [{item: a, setupCost: 35}]}]
        """
            .formatted(periods));
  }

  private static DemandScenarios supplied(int periods) {
    return new DemandScenarios.Supplied(
        Arrays.stream(DEMAND)
            .map(path -> Map.of("a", Series.of(Arrays.copyOf(path, periods))))
            .toList(),
        Arrays.stream(CHANCE).boxed().toList());
  }

  /** The blend by Rockafellar and Uryasev's minimum, which lies at one of the costs. */
  private static double blend(Risk risk, double[] costs) {
    DoubleUnaryOperator above =
        level ->
            IntStream.range(0, 3).mapToDouble(k -> CHANCE[k] * Math.max(0, costs[k] - level)).sum();
    double tail =
        Arrays.stream(costs)
            .map(level -> level + above.applyAsDouble(level) / (1 - risk.level()))
            .min()
            .orElseThrow();
    return (1 - risk.weight()) * above.applyAsDouble(0) + risk.weight() * tail;
  }

  /** With no limit on time, each period's demand comes from its cheapest setup, or never. */
  private static double withSetups(int pattern, double[] demand) {
    double cost = 35 * Integer.bitCount(pattern);
    for (int due = 0; due < demand.length; due++) {
      double least = 4 * (demand.length - due);
      for (int made = 0; made < demand.length; made++) {
        least =
            (pattern >> made & 1) == 0
                ? least
                : Math.min(least, made <= due ? due - made : 4 * (made - due));
      }
      cost += least * demand[due];
    }
    return cost;
  }

  @ParameterizedTest
  @CsvSource({"AUTO, false", "AUTO, true", "MIP, false", "MIP, true"})
  void quantitiesRecourseIsTheBestOfAllSetupPatterns(Solve.Search search, boolean averse) {
    Risk risk = averse ? AVERSE : Risk.NEUTRAL;
    double best =
        IntStream.range(0, 16)
            .mapToDouble(
                pattern ->
                    blend(
                        risk,
                        Arrays.stream(DEMAND)
                            .mapToDouble(path -> withSetups(pattern, path))
                            .toArray()))
            .min()
            .orElseThrow();
    Plan plan =
        plan(
            oneItem(4), supplied(4), Recourse.QUANTITIES, risk, new Solve(search, 0.0, null, null));
    assertThat(plan.cost()).isCloseTo(best, within(1e-6));
    assertThat(plan.flags()).containsExactly(Plan.Flag.OPTIMAL);
    assertThat(plan.lots()).isNotEmpty().allMatch(lot -> lot.size() instanceof Lot.OrderUpTo);
  }

  @Test
  void aRiskAversePlanIsTheBestOfAFineGridOfQuantities() {
    double best = Double.POSITIVE_INFINITY;
    for (double first = 0; first <= 50; first += 0.1) {
      for (double second = 0; second <= 50; second += 0.1) {
        double[] costs = new double[3];
        for (int k = 0; k < 3; k++) {
          double one = first - DEMAND[k][0];
          double two = one + second - DEMAND[k][1];
          costs[k] =
              35 * (Math.signum(first) + Math.signum(second))
                  + Math.max(one, -4 * one)
                  + Math.max(two, -4 * two);
        }
        best = Math.min(best, blend(AVERSE, costs));
      }
    }
    // No cost moves by more than 12 for a unit of both quantities, and the grid is within 0.05.
    assertThat(plan(oneItem(2), supplied(2), Recourse.STOCK, AVERSE, Solve.EXACT).cost())
        .isBetween(best - 0.6, best + 1e-3);
  }

  /** The chance of 10 or less is 0.7 and of 20 or less is 1, against a critical ratio of 0.8. */
  @Test
  void aLevelIsTheNewsvendorsForItsCycle() {
    Study study =
        study(
            """
            periods: 1
            items: [{id: a, demand: 20, holdingCost: 1, backlogCost: 4}]
            lines: [{id: line, makes: [{item: a}]}]
            """);
    assertThat(plan(study, supplied(1), Recourse.QUANTITIES, Risk.NEUTRAL, Solve.DEFAULT).lots())
        .containsExactly(Lot.orderUpTo(1, "line", "a", 20));
  }

  /** Each changeover takes 1 or 9 hours, as a coin falls for it in the scenario. */
  private record Coins(long seed) implements Realisation {
    @Override
    public double probability() {
      return 0.25;
    }

    @Override
    public double demand(String item, int period) {
      return 2;
    }

    @Override
    public double setupTime(String line, String from, String item, int period) {
      return new SplittableRandom(seed * 1000 + (from + item).hashCode()).nextBoolean() ? 1 : 9;
    }

    @Override
    public double unitTime(String line, String item, int period) {
      return 1;
    }

    /** Six hours of runs and two changeovers, of which all beyond 10 hours costs 3 each. */
    double cost(String second, String third) {
      return (second.equals("b") ? 10 : 14)
          + 3
              * Math.max(
                  0, 6 + setupTime("", "a", second, 1) + setupTime("", second, third, 1) - 10);
    }
  }

  @ParameterizedTest
  @CsvSource({"AUTO", "MIP"})
  void sequenceRecourseTakesTheBestOrderInEachScenario(Solve.Search search) {
    Study study =
        study(
            """
            periods: 1
            items: [{id: a, demand: 2}, {id: b, demand: 2}, {id: c, demand: 2}]
            lines:
              - id: line
                capacity: 10
                overtime: {cost: 3}
                setups: carry-over
                initialSetup: a
                changeovers:
                  cost: [[0, 5, 7], [99, 0, 5], [99, 7, 0]]
                  time: {distribution: gamma, cv: 0.8, mean: [[0, 5, 5], [5, 0, 5], [5, 5, 0]]}
                makes: [{item: a}, {item: b}, {item: c}]
            """);
    List<Coins> coins = LongStream.range(0, 4).mapToObj(Coins::new).toList();
    double each =
        coins.stream()
            .mapToDouble(coin -> Math.min(coin.cost("b", "c"), coin.cost("c", "b")) / 4)
            .sum();
    double once =
        Math.min(
            coins.stream().mapToDouble(coin -> coin.cost("b", "c") / 4).sum(),
            coins.stream().mapToDouble(coin -> coin.cost("c", "b") / 4).sum());
    Sample sample =
        new Sample(List.copyOf(coins), new MeanTreatment(new Reserve(SafetyStock.NONE, 1, 0)));
    TwoStageModel.Solved solved =
        new RecourseModel(Recourse.SEQUENCE, Risk.NEUTRAL, new Solve(search, 0.0, null, null))
            .solve(PlanRequest.once(study.plant(), study.forecast(), study.opening(), 1), sample);
    assertThat(each).isLessThan(once);
    assertThat(solved.plan().cost()).isCloseTo(each, within(1e-6));
    List<String> order = solved.plan().lots().stream().map(Lot::item).toList();
    assertThat(coins.stream().mapToDouble(coin -> coin.cost(order.get(1), order.get(2)) / 4).sum())
        .isCloseTo(once, within(1e-6));
  }

  private static Study plant(Random random, boolean sequenced, double timeCv) {
    String item =
        "{id: %s, demand: {distribution: gamma, mean: 20, cv: 0.4}, initialStock: %s, holdingCost:"
            + " 1, %s: %s}";
    String made =
        "{item: %s, unitTime: 0.5, setupCost: %s, setupTime: {distribution: gamma, mean: %s, cv:"
            + " %s}}";
    return study(
        """
        periods: 3
        items: %s
        lines: [{id: line, capacity: %s, overtime: {cost: 6}, setups: %s, makes: %s}]
        """
            .formatted(
                Stream.of("a", "b")
                    .map(
                        id ->
                            item.formatted(
                                id, random.nextInt(30), "backlogCost", 3 + random.nextInt(9)))
                    .toList(),
                20 + random.nextInt(15),
                sequenced ? "carry-over" : "per-period",
                Stream.of("a", "b")
                    .map(
                        id ->
                            made.formatted(
                                id, 10 + random.nextInt(40), 2 + random.nextInt(5), timeCv))
                    .toList()));
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "3", "4", "5", "6"})
  void moreRecourseNeverCostsMoreInSample(long seed) {
    Random random = new Random(seed);
    Study study = plant(random, seed % 2 == 0, 0);
    List<Map<String, Series>> paths =
        Stream.generate(
                () ->
                    Map.of(
                        "a",
                        Series.of(random.doubles(3, 0, 40).toArray()),
                        "b",
                        Series.of(random.doubles(3, 0, 40).toArray())))
            .limit(5)
            .toList();
    DemandScenarios all = new DemandScenarios.Supplied(paths);
    double hindsight =
        paths.stream()
            .mapToDouble(
                path ->
                    Experiment.of(
                                known(
                                    study,
                                    path,
                                    new Method.Deterministic(SafetyStock.NONE, Solve.EXACT)))
                            .plan("it")
                            .cost()
                        / 5)
            .sum();
    Method mean =
        new Method.Given(
            Experiment.of(
                    with(study, new Method.Deterministic(SafetyStock.NONE, Solve.EXACT), null))
                .plan("it")
                .lots());
    double meanValue =
        paths.stream()
            .mapToDouble(path -> Experiment.of(known(study, path, mean)).plan("it").cost() / 5)
            .sum();
    double extensive = plan(study, all, Recourse.QUANTITIES, Risk.NEUTRAL, Solve.EXACT).cost();
    double stock = plan(study, all, Recourse.STOCK, Risk.NEUTRAL, Solve.EXACT).cost();
    assertThat(new double[] {hindsight - 1e-3, extensive, stock + 1e-3, meanValue + 2e-3})
        .isSorted();
    assertThat(plan(study, all, Recourse.QUANTITIES, Risk.NEUTRAL, Solve.DEFAULT).cost())
        .isCloseTo(extensive, withinPercentage(0.02));
  }

  private static Study known(Study study, Map<String, Series> path, Method method) {
    Map<String, Uncertain> demand = new HashMap<>();
    path.forEach(
        (item, series) ->
            demand.put(item, new Uncertain(Distribution.CERTAIN, series, Series.ZERO)));
    return with(
        new Study("known", study.plant(), new Forecast(demand), study.opening(), List.of(), 1, 1),
        method,
        null);
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void withRandomTimesEitherRecourseIsAtMostStockRecourse(long seed) {
    Study study = plant(new Random(seed), true, 0.8);
    DemandScenarios sample = new DemandScenarios.Sampled(6);
    for (Risk risk : List.of(Risk.NEUTRAL, AVERSE)) {
      double stock = plan(study, sample, Recourse.STOCK, risk, Solve.EXACT).cost();
      assertThat(plan(study, sample, Recourse.QUANTITIES, risk, Solve.EXACT).cost())
          .isLessThan(stock * 1.0001);
      assertThat(plan(study, sample, Recourse.SEQUENCE, risk, Solve.EXACT).cost())
          .isLessThan(stock * 1.0001);
    }
  }

  @ParameterizedTest
  @CsvSource({"STOCK", "QUANTITIES", "SEQUENCE"})
  void everyRecourseReplansAroundFrozenLots(Recourse recourse) {
    Method method =
        new Method.TwoStage(new DemandScenarios.Sampled(5), Solve.DEFAULT, recourse, AVERSE, null);
    StrategyResult result =
        Experiment.of(
                with(plant(new Random(3), true, 0.5), method, new Replan(1, 2, 1))
                    .withReplications(3))
            .run()
            .strategy("it");
    assertThat(result.plans()).isEqualTo(6);
    assertThat(result.metrics().get(Metric.FILL_RATE).mean()).isGreaterThan(0.5);
  }

  @Test
  void aTargetUnderQuantitiesRecourseIsRefusedByName() {
    Study study =
        study(
            """
            periods: 1
            items: [{id: a, demand: 20, service: {alpha: 0.9}}]
            lines: [{id: line, makes: [{item: a}]}]
            """);
    assertThatThrownBy(
            () -> plan(study, supplied(1), Recourse.QUANTITIES, Risk.NEUTRAL, Solve.DEFAULT))
        .hasMessageContaining(
            "recourse: quantities is not supported together with the service target of a");
  }
}
