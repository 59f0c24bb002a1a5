package dev.lotwise.stochastic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import dev.lotwise.stochastic.Segments;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimaxTest {
  /** Rossi, Tarim, Prestwich and Hnich (2014). */
  @ParameterizedTest
  @CsvSource({"2, 0.3989423", "5, 0.0339052", "6, 0.0222709", "11, 0.00588597"})
  void theStandardNormalHasThePublishedErrors(int segments, double error) {
    assertThat(new Minimax(Laws.normal(0, 1), segments).error()).isCloseTo(error, within(2e-7));
  }

  @Property(tries = 60, seed = "1")
  void theBoundsEncloseTheLossFunctionWithinTheError(
      @ForAll Distribution distribution,
      @ForAll @IntRange(min = 2, max = 14) int segments,
      @ForAll @IntRange(min = 1, max = 40) int mean) {
    Series sd =
        Series.of(
            distribution == Distribution.POISSON ? Math.sqrt(mean) : Math.sqrt(mean) + 0.4 * mean);
    Law law =
        Laws.of(
            new Uncertain(
                distribution == Distribution.CERTAIN ? Distribution.GAMMA : distribution,
                Series.of(mean),
                sd),
            1);
    Minimax minimax = new Minimax(law, segments);
    Curve lower = minimax.priced(0, 1, 0, Segments.Side.LOWER);
    Curve upper = minimax.priced(0, 1, 0, Segments.Side.UPPER);
    for (double x = -mean; x < 8 * mean; x += mean / 37.0) {
      assertThat(law.loss(x)).isBetween(lower.at(x) - 1e-7, upper.at(x) + 1e-7);
      assertThat(upper.at(x) - lower.at(x)).isCloseTo(minimax.error(), within(1e-9));
    }
  }
}
