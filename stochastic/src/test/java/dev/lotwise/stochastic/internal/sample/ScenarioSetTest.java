package dev.lotwise.stochastic.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.Futures;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import dev.lotwise.stochastic.DemandScenarios;
import dev.lotwise.stochastic.DemandScenarios.Reduced;
import dev.lotwise.stochastic.DemandScenarios.Sampled;
import dev.lotwise.stochastic.DemandScenarios.Supplied;
import dev.lotwise.stochastic.Sampling;
import dev.lotwise.stochastic.internal.SampledBeliefs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScenarioSetTest {
  private static final Uncertain NORMAL =
      Uncertain.withCv(Distribution.NORMAL, Series.of(100), 0.2);
  private static final Uncertain GAMMA = Uncertain.withCv(Distribution.GAMMA, Series.of(8), 0.5);
  private static final Forecast FORECAST = new Forecast(Map.of("a", NORMAL, "b", GAMMA));

  /** The changeover from a to b takes twice an item's own setup. */
  private static Plant plant(int periods, String... ids) {
    List<Item> items =
        Stream.of(ids).map(id -> new Item(id, Series.of(1), Shortage.UNPRICED, List.of())).toList();
    List<Routing> makes =
        Stream.of(ids)
            .map(
                id ->
                    new Routing(id, Series.of(1), Series.ZERO, Series.ZERO, GAMMA, 0)
                        .withTimes(GAMMA, GAMMA))
            .toList();
    var longer =
        new Setups.Changeover(
            Series.ZERO, Uncertain.withCv(Distribution.GAMMA, Series.of(16), 0.5));
    Setups setups =
        Setups.of(Setups.Kind.CARRY_OVER)
            .withChangeovers(Map.of(new Setups.Pair("a", "b"), longer));
    return new Plant(
        periods,
        items,
        List.of(new Line("m", Series.UNLIMITED, Overtime.NONE, makes).withSetups(setups)));
  }

  private static ScenarioSet set(DemandScenarios scenarios, int periods, long seed) {
    return ScenarioSet.of(scenarios, plant(periods, "a", "b"), FORECAST, seed);
  }

  private static Supplied supplied(List<Double> probabilities, double... demands) {
    return new Supplied(
        Arrays.stream(demands)
            .mapToObj(demand -> Map.of("a", Series.of(demand), "b", Series.ZERO))
            .toList(),
        probabilities);
  }

  @Test
  void monteCarloTakesThePlanningStreams() {
    Futures.Source planning = new Futures(7, Futures.Purpose.PLANNING).demand("a", NORMAL);
    assertThat(set(new Sampled(2), 3, 7).demand("a", 3))
        .containsExactly(planning.draw(1, 3), planning.draw(2, 3));
  }

  @ParameterizedTest
  @EnumSource(names = {"LATIN_HYPERCUBE", "SOBOL"})
  void everyStratumHasOneDraw(Sampling sampling) {
    GammaDistribution law = new GammaDistribution(4, 2);
    for (int count : new int[] {1, 2, 32}) {
      ScenarioSet set = set(new Sampled(count, sampling), 400, 1);
      for (int period : new int[] {1, 2, 360, 361, 400}) {
        assertThat(
                Arrays.stream(set.demand("b", period))
                    .mapToInt(draw -> (int) (count * law.cumulativeProbability(draw))))
            .containsExactlyInAnyOrderElementsOf(IntStream.range(0, count).boxed().toList());
      }
    }
  }

  /** Over two periods the demand is normal, and its mean shortage at 200 is σ ÷ √(2π). */
  @Test
  void evenSamplesAreUnbiasedAndVaryLess() {
    int seeds = 300;
    Map<Sampling, Double> variances = new EnumMap<>(Sampling.class);
    for (Sampling sampling : Sampling.values()) {
      double[] shortages =
          IntStream.range(0, seeds)
              .mapToDouble(
                  seed ->
                      new SampledBeliefs(set(new Sampled(128, sampling), 2, seed))
                          .demand("a", NORMAL, 1, 2, seed)
                          .get(1)
                          .loss(200))
              .toArray();
      double variance = StatUtils.variance(shortages);
      variances.put(sampling, variance);
      assertThat(StatUtils.mean(shortages))
          .isCloseTo(20 / Math.sqrt(Math.PI), within(4 * Math.sqrt(variance / seeds)));
    }
    assertThat(variances.get(Sampling.LATIN_HYPERCUBE))
        .isLessThan(variances.get(Sampling.MONTE_CARLO) / 3);
    assertThat(variances.get(Sampling.SOBOL))
        .isLessThan(variances.get(Sampling.LATIN_HYPERCUBE) / 3);
  }

  /** These pairs share a Sobol dimension, so without the shuffle their tails would go together. */
  @ParameterizedTest
  @EnumSource
  void quantitiesAreIndependent(Sampling sampling) {
    ScenarioSet set = set(new Sampled(1024, sampling), 361, 3);
    double[] first = set.demand("a", 1);
    for (double[] other :
        List.of(set.demand("a", 361), set.demand("b", 1), set.setupTime("m", "a", GAMMA, 1))) {
      assertThat(new PearsonsCorrelation().correlation(first, other))
          .isCloseTo(0, within(4 / 32.0));
    }
    assertThat(Math.sqrt(StatUtils.variance(first)))
        .isCloseTo(20, within(4 * 20 / Math.sqrt(2048)));
  }

  @ParameterizedTest
  @EnumSource
  void theOrderOfListsChangesNothing(Sampling sampling) {
    DemandScenarios scenarios = new Reduced(new Sampled(40, sampling), 6);
    ScenarioSet one = set(scenarios, 3, 5);
    ScenarioSet other = ScenarioSet.of(scenarios, plant(3, "b", "a"), FORECAST, 5);
    assertThat(other.probabilities()).isEqualTo(one.probabilities());
    assertThat(other.demand("b", 2)).isEqualTo(one.demand("b", 2));
    assertThat(other.setupTime("m", "a", GAMMA, 3)).isEqualTo(one.setupTime("m", "a", GAMMA, 3));
  }

  /**
   * Alone, 2 is at a mean distance of 4.25 and 10 at 5.05. Beside 2, adding 10 leaves 0.65 and
   * adding 13 leaves 1.1, so 10 takes the probability of 13, and 2 that of 0.
   */
  @Test
  void reductionKeepsTheNearestAndMovesTheProbabilityOfTheRest() {
    ScenarioSet set =
        set(new Reduced(supplied(List.of(0.1, 0.45, 0.3, 0.15), 0, 2, 10, 13), 2), 1, 1);
    assertThat(set.demand("a", 1)).containsExactly(2, 10);
    assertThat(set.probabilities()).containsExactly(new double[] {0.55, 0.45}, within(1e-12));
  }

  @Test
  void equalScenariosKeepAProbabilityEach() {
    Forecast none = new Forecast(Map.of());
    Plant bare = plant(1, "a", "b").withLines(List.of());
    assertThat(
            ScenarioSet.of(new Reduced(supplied(List.of(), 5, 5, 5, 5), 2), bare, none, 1)
                .probabilities())
        .containsExactly(0.75, 0.25);
  }

  @Test
  void whereDemandIsCertainTheTimesAreReduced() {
    ScenarioSet set = set(new Reduced(supplied(List.of(), new double[100]), 4), 1, 1);
    assertThat(Arrays.stream(set.probabilities()).min().orElseThrow()).isGreaterThan(0.05);
  }

  @Test
  void curvesAreTheWeightedMeanOverTheScenarios() {
    ScenarioSet set = set(new Reduced(new Sampled(60), 7), 2, 2);
    List<Realisation> scenarios = set.sample().scenarios();
    ToDoubleFunction<ToDoubleFunction<Realisation>> mean =
        value ->
            scenarios.stream()
                .mapToDouble(each -> each.probability() * value.applyAsDouble(each))
                .sum();
    Law demand = new SampledBeliefs(set).demand("a", NORMAL, 1, 2, 2).get(1);
    assertThat(demand.loss(190))
        .isCloseTo(
            mean.applyAsDouble(
                each -> Math.max(0, each.demand("a", 1) + each.demand("a", 2) - 190)),
            within(1e-9));
    SetupTimes.Total setups =
        set.sample()
            .treatment()
            .setupTimes(set.plant().lines().get(0), 2, 2)
            .total(BitSet.valueOf(new long[] {3}));
    assertThat(setups.overrun().at(15))
        .isCloseTo(
            mean.applyAsDouble(
                each ->
                    Math.max(
                        0,
                        each.setupTime("m", null, "a", 2)
                            + each.setupTime("m", null, "b", 2)
                            - 15)),
            within(1e-9));
    assertThat(mean.applyAsDouble(each -> each.setupTime("m", "a", "b", 1)))
        .isCloseTo(16, within(1e-9));
    assertThat(mean.applyAsDouble(each -> each.setupTime("m", "b", "a", 1)))
        .isCloseTo(8, within(1e-9));
    assertThat(mean.applyAsDouble(each -> each.unitTime("m", "a", 1))).isCloseTo(8, within(1e-9));
  }

  @Test
  void weightedValuesHaveTheirQuantilesAndMoments() {
    Law law = Laws.ofWeighted(new double[] {40, 10, 20}, new double[] {0.2, 0.5, 0.3});
    assertThat(DoubleStream.of(0.01, 0.5, 0.51, 0.8, 0.81).map(law::quantile))
        .containsExactly(10.0, 10.0, 20.0, 20.0, 40.0);
    assertThat(law.mean()).isCloseTo(19, within(1e-12));
    assertThat(law.variance()).isCloseTo(129, within(1e-12));
    assertThat(law.tail(10)).isCloseTo(0.5, within(1e-12));
  }
}
