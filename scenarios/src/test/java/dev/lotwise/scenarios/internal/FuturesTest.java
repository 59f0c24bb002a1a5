package dev.lotwise.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.Futures.Purpose;
import dev.lotwise.scenarios.internal.Futures.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuturesTest {
  private static final int DRAWS = 100_000;
  private static final Uncertain GAMMA = uncertain(Distribution.GAMMA, 10, 3);

  private final Futures futures = new Futures(1, Purpose.EVALUATION);

  private static Uncertain uncertain(Distribution distribution, double mean, double sd) {
    return new Uncertain(distribution, Series.of(mean), Series.of(sd));
  }

  private static double[] sample(IntToDoubleFunction draw) {
    return IntStream.rangeClosed(1, DRAWS).mapToDouble(draw).toArray();
  }

  private static void assertMean(DoubleStream values, double expected) {
    var statistics = new SummaryStatistics();
    values.forEach(statistics::addValue);
    double error = statistics.getStandardDeviation() / Math.sqrt(DRAWS);
    assertThat(statistics.getMean()).isCloseTo(expected, within(4 * error));
  }

  private void assertMoments(Uncertain demand, double mean, double sd) {
    Source source = futures.demand("a", demand);
    double[] draws = sample(replication -> source.draw(replication, 1));
    assertThat(Arrays.stream(draws).min().orElseThrow()).isNotNegative();
    assertMean(Arrays.stream(draws).map(draw -> (draw - mean) / sd), 0);
    assertMean(Arrays.stream(draws).map(draw -> Math.pow((draw - mean) / sd, 2)), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "NORMAL,100,10",
    "GAMMA,4,2",
    "GAMMA,4,4",
    "GAMMA,4,6",
    "GAMMA,1,10",
    "GAMMA,1e12,1e4",
    "GAMMA,1e-9,1e-9",
    "LOGNORMAL,50,25",
    "LOGNORMAL,1e12,1e3",
    "NEGATIVE_BINOMIAL,0.2,2",
    "NEGATIVE_BINOMIAL,25,5.0001",
    "NEGATIVE_BINOMIAL,40,20",
    "NEGATIVE_BINOMIAL,1e11,3e10"
  })
  void drawsHaveTheStatedMeanAndSpread(Distribution distribution, double mean, double sd) {
    assertMoments(uncertain(distribution, mean, sd), mean, sd);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 3, 30, 31, 800, 1e6, 1e9, 1e13})
  void poissonVarianceEqualsItsMean(double mean) {
    assertMoments(Uncertain.poisson(Series.of(mean)), mean, Math.sqrt(mean));
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 31, 500})
  void poissonDrawsFollowTheDistributionFunction(double mean) {
    Source source = futures.demand("a", Uncertain.poisson(Series.of(mean)));
    double[] draws = sample(replication -> source.draw(replication, 1));
    var exact = new PoissonDistribution(mean);
    for (double share : new double[] {0.002, 0.1, 0.5, 0.9, 0.998}) {
      int count = exact.inverseCumulativeProbability(share);
      assertMean(
          Arrays.stream(draws).map(draw -> draw <= count ? 1 : 0),
          exact.cumulativeProbability(count));
    }
  }

  @Test
  void normalDrawsAreClippedAtZero() {
    assertThat(Clipping.mean(0, 1)).isCloseTo(1 / Math.sqrt(2 * Math.PI), within(1e-12));
    assertThat(Clipping.sd(0, 1)).isCloseTo(Math.sqrt(0.5 - 0.5 / Math.PI), within(1e-12));
    assertThat(Clipping.sd(1e9, 1)).isEqualTo(1);
    assertMoments(
        uncertain(Distribution.NORMAL, 0.5, 0.5), Clipping.mean(0.5, 0.5), Clipping.sd(0.5, 0.5));
  }

  @ParameterizedTest
  @EnumSource(names = {"NORMAL", "GAMMA", "LOGNORMAL"})
  void absurdSpreadsStillGiveNumbers(Distribution distribution) {
    Source narrow = futures.demand("a", uncertain(distribution, 5, 1e-200));
    Source wide = futures.demand("a", uncertain(distribution, 1e-200, 5));
    for (int replication = 1; replication <= 1000; replication++) {
      assertThat(narrow.draw(replication, 1)).isCloseTo(5, within(1e-9));
      assertThat(wide.draw(replication, 1)).isFinite().isNotNegative();
    }
  }

  @Test
  void aPeriodWithoutMeanOrSpreadIsCertain() {
    Source source =
        futures.demand("a", new Uncertain(Distribution.GAMMA, Series.of(0, 7), Series.of(3, 0)));
    assertThat(source.draw(1, 1)).isZero();
    assertThat(source.draw(1, 2)).isEqualTo(7);
  }

  @Property(tries = 100, seed = "1")
  void aDrawDoesNotDependOnEarlierDraws(
      @ForAll long seed, @ForAll int replication, @ForAll @IntRange(min = 1, max = 99) int period) {
    Futures used = new Futures(seed, Purpose.EVALUATION);
    Source source = used.demand("a", GAMMA);
    used.demand("b", GAMMA).draw(replication, period);
    source.draw(replication, period + 1);
    Source fresh = new Futures(seed, Purpose.EVALUATION).demand("a", GAMMA);
    assertThat(source.draw(replication, period)).isEqualTo(fresh.draw(replication, period));
  }

  @Test
  void everyPartOfTheKeyGivesUncorrelatedDraws() {
    Source base = futures.setupTime("ab", "c", GAMMA);
    List<IntToDoubleFunction> others = new ArrayList<>();
    others.add(replication -> base.draw(replication + 1, 1));
    others.add(replication -> base.draw(replication, 2));
    others.add(replication -> base.draw(replication, 1, 1));
    for (Source source :
        List.of(
            futures.setupTime("a", "bc", GAMMA),
            futures.setupTime("ab", "d", GAMMA),
            futures.demand("c", GAMMA),
            new Futures(2, Purpose.EVALUATION).setupTime("ab", "c", GAMMA),
            new Futures(1, Purpose.PLANNING).setupTime("ab", "c", GAMMA))) {
      others.add(replication -> source.draw(replication, 1));
    }
    double[] draws = sample(replication -> base.draw(replication, 1));
    for (IntToDoubleFunction other : others) {
      assertThat(new PearsonsCorrelation().correlation(draws, sample(other)))
          .isCloseTo(0, within(4 / Math.sqrt(DRAWS)));
    }
  }
}
