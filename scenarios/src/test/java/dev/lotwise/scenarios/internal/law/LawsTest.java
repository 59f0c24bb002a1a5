package dev.lotwise.scenarios.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.Futures;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LawsTest {
  private static final double[] SCORES = {-4, -2, -1, -0.3, 0, 0.5, 1.3, 2, 3.5};

  private static Law law(Distribution family, double mean, double sd) {
    return Laws.of(new Uncertain(family, Series.of(mean), Series.of(sd)), 1);
  }

  /** P(X > x) from another library's distribution functions. */
  private static DoubleUnaryOperator tail(Distribution family, double mean, double sd) {
    double variance = sd * sd;
    double sigma = Math.sqrt(Math.log(1 + variance / (mean * mean)));
    RealDistribution continuous =
        switch (family) {
          case GAMMA -> new GammaDistribution(null, mean * mean / variance, variance / mean);
          case LOGNORMAL ->
              new LogNormalDistribution(null, Math.log(mean) - sigma * sigma / 2, sigma);
          default -> new NormalDistribution(null, mean, sd);
        };
    return x ->
        x < 0
            ? 1
            : switch (family) {
              case POISSON -> Gamma.regularizedGammaP(Math.floor(x) + 1, mean);
              case NEGATIVE_BINOMIAL ->
                  1
                      - Beta.regularizedBeta(
                          mean / variance, mean * mean / (variance - mean), Math.floor(x) + 1);
              default -> 1 - continuous.cumulativeProbability(x);
            };
  }

  /** The midpoint rule. */
  private static double integral(DoubleUnaryOperator function, double from, double to, int cells) {
    double step = (to - from) / cells;
    return step
        * IntStream.range(0, cells)
            .mapToDouble(k -> function.applyAsDouble(from + (k + 0.5) * step))
            .sum();
  }

  /** E(X − x)⁺ is the mean less the integral of the tail from 0 to x. */
  @ParameterizedTest
  @CsvSource({
    "NORMAL, 100, 10",
    "NORMAL, 10, 8",
    "GAMMA, 20, 10",
    "GAMMA, 5, 6",
    "GAMMA, 1000, 10",
    "LOGNORMAL, 50, 10",
    "LOGNORMAL, 8, 12",
    "POISSON, 0.25, 0.5",
    "POISSON, 400, 20",
    "NEGATIVE_BINOMIAL, 30, 9",
    "NEGATIVE_BINOMIAL, 2, 7"
  })
  void theLossIsTheIntegralOfTheTail(Distribution family, double mean, double sd) {
    Law law = law(family, mean, sd);
    DoubleUnaryOperator tail = tail(family, mean, sd);
    double trueMean =
        family == Distribution.NORMAL ? integral(tail, 0, mean + 9 * sd, 20_000) : mean;
    assertThat(law.mean()).isCloseTo(trueMean, within(1e-6 * sd));
    for (double score : SCORES) {
      double x = Math.rint(2 * (mean + score * sd)) / 2;
      int cells = law.isDiscrete() ? Math.max(1, (int) (2 * x)) : 20_000;
      assertThat(law.tail(x)).as("tail at %s", x).isCloseTo(tail.applyAsDouble(x), within(1e-7));
      assertThat(law.loss(x))
          .as("loss at %s", x)
          .isCloseTo(trueMean - integral(tail, 0, x, cells), within(1e-5 * sd));
    }
    for (double chance : new double[] {0.2, 0.5, 0.95, 0.9999}) {
      assertThat(tail.applyAsDouble(law.quantile(chance))).isLessThan(1 - chance + 1e-8);
      assertThat(tail.applyAsDouble(law.quantile(chance) - 1e-4 * sd)).isGreaterThan(1 - chance);
    }
  }

  @Test
  void knownValuesHold() {
    assertThat(law(Distribution.GAMMA, 20, 10).loss(20)).isCloseTo(3.907336, within(1e-6));
    assertThat(law(Distribution.NORMAL, 10, 1).loss(10))
        .isCloseTo(1 / Math.sqrt(2 * Math.PI), within(1e-10));
    assertThat(law(Distribution.NORMAL, 0.5, 0.5).mean()).isCloseTo(0.5416577, within(1e-7));
  }

  /** For an exponential the quantile is −mean·ln(1 − p). */
  @Test
  void aQuantileFarInTheLowerTailIsFound() {
    assertThat(law(Distribution.GAMMA, 10, 10).quantile(1e-12)).isCloseTo(1e-11, within(1e-8));
    assertThat(law(Distribution.POISSON, 4, 2).quantile(1e-12)).isZero();
    double quantile = law(Distribution.GAMMA, 1000, 10).quantile(1e-12);
    assertThat(Gamma.regularizedGammaP(10_000, quantile / 0.1))
        .isCloseTo(1e-12, withinPercentage(5));
  }

  @Test
  void aSampleIsItsOwnLaw() {
    Law law = Laws.ofSample(7, 1, 3, 3);
    assertThat(
            List.of(law.mean(), law.variance(), law.loss(0), law.loss(2), law.loss(7), law.tail(3)))
        .containsExactly(3.5, 4.75, 3.5, 1.75, 0.0, 0.25);
    assertThat(List.of(law.quantile(0.25), law.quantile(0.75), law.quantile(0.76)))
        .containsExactly(1.0, 3.0, 7.0);
  }

  @Test
  void poissonsSumToAPoisson() {
    Law sum = Laws.cumulative(Uncertain.poisson(Series.of(3, 0, 40, 0.5)), 1, 4).get(3);
    DoubleUnaryOperator tail = tail(Distribution.POISSON, 43.5, 1);
    for (int x = 20; x < 80; x += 7) {
      assertThat(sum.tail(x)).isCloseTo(tail.applyAsDouble(x), within(1e-8));
      assertThat(sum.loss(x)).isCloseTo(43.5 - integral(tail, 0, x, x), within(1e-7));
    }
  }

  /** Exponentials with means a and b exceed x by (a²·e^(−x/a) − b²·e^(−x/b))/(a − b) together. */
  @ParameterizedTest
  @CsvSource({"10, 4", "10, 9.5", "100, 0.1"})
  void exponentialsOfUnequalMeansSumAsTheirClosedFormSays(double a, double b) {
    Law series =
        Laws.sum(
            List.of(
                law(Distribution.GAMMA, a, a), law(Distribution.GAMMA, b, b), Laws.ofSample(3)));
    Law convolved =
        Laws.cumulative(Uncertain.withCv(Distribution.GAMMA, Series.of(a, b), 1), 1, 2).get(1);
    for (double x = a / 10; x < 8 * a; x *= 1.7) {
      double loss = (a * a * Math.exp(-x / a) - b * b * Math.exp(-x / b)) / (a - b);
      assertThat(series.loss(x + 3)).isCloseTo(loss, within(1e-4 * a));
      assertThat(convolved.loss(x)).isCloseTo(loss, within(1e-4 * a));
    }
  }

  /** E[X; X + Y > x] is the integral of y·f(y)·P(Y > x − y). */
  @ParameterizedTest
  @EnumSource(names = {"GAMMA", "LOGNORMAL", "NORMAL"})
  void aPartialMeanIsItsIntegral(Distribution family) {
    DoubleUnaryOperator own = tail(family, 12, 3);
    DoubleUnaryOperator other = tail(Distribution.GAMMA, 8, 4);
    double expected =
        integral(
            y ->
                y
                    * (own.applyAsDouble(y - 0.005) - own.applyAsDouble(y + 0.005))
                    / 0.01
                    * other.applyAsDouble(23 - y),
            0,
            80,
            8000);
    assertThat(Laws.partialMean(law(family, 12, 3), List.of(law(Distribution.GAMMA, 8, 4)), 23))
        .isCloseTo(expected, within(1e-3));
  }

  /** Means differ up to a hundredfold, and plants count in anything from ones to millions. */
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void theLossOfCumulativeDemandIsItsSimulatedMean(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Distribution family =
        Arrays.stream(Distribution.values()).skip(1 + random.nextInt(5)).findFirst().orElseThrow();
    int periods = random.nextInt(2, 9);
    double size = Math.pow(10, random.nextInt(0, 6));
    double cv = random.nextDouble(0.05, 1.5);
    double[] means =
        random.doubles(periods, -2, 0).map(power -> size * Math.pow(10, power)).toArray();
    double[] sds =
        Arrays.stream(means)
            .map(
                mean ->
                    switch (family) {
                      case POISSON -> Math.sqrt(mean);
                      case NEGATIVE_BINOMIAL -> Math.sqrt(mean + cv * cv * mean * mean);
                      default -> cv * mean;
                    })
            .toArray();
    Uncertain demand = new Uncertain(family, Series.of(means), Series.of(sds));
    Law law = Laws.cumulative(demand, 1, periods).get(periods - 1);
    Futures.Source source = new Futures(seed, Futures.Purpose.PLANNING).demand("item", demand);
    double[] totals =
        IntStream.rangeClosed(1, 10_000)
            .mapToDouble(
                k ->
                    IntStream.rangeClosed(1, periods)
                        .mapToDouble(period -> source.draw(k, period))
                        .sum())
            .toArray();
    for (double chance : new double[] {0.1, 0.5, 0.9}) {
      double x = law.quantile(chance);
      SummaryStatistics excess = new SummaryStatistics();
      Arrays.stream(totals).forEach(total -> excess.addValue(Math.max(0, total - x)));
      assertThat(law.loss(x))
          .as("%s at %s", demand, x)
          .isCloseTo(excess.getMean(), within(4.5 * excess.getStandardDeviation() / 100));
    }
  }
}
