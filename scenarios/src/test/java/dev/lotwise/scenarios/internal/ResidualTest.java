package dev.lotwise.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResidualTest {
  @Test
  void anExponentialTimeHasNoMemory() {
    Uncertain time = Uncertain.withCv(Distribution.GAMMA, Series.of(4), 1);
    assertThat(Residual.mean(time, 1, 0)).isEqualTo(4);
    assertThat(Residual.mean(time, 1, 9)).isCloseTo(4, within(1e-9));
  }

  @Test
  void aCertainTimeHasWhatIsLeftOfIt() {
    assertThat(Residual.mean(Uncertain.certain(3, 8), 2, 5)).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CERTAIN")
  void theExpectedRestIsTheMeanRestOfTheDrawsThatLastLonger(Distribution family) {
    double sd = family == Distribution.POISSON ? 2 : 3;
    Uncertain time = new Uncertain(family, Series.of(4), Series.of(sd));
    var source = new Futures(1, Futures.Purpose.EVALUATION).setupTime("line", "a", time);
    for (double elapsed : new double[] {0.5, 3, 6.5}) {
      var rests = new SummaryStatistics();
      IntStream.rangeClosed(1, 50_000)
          .mapToDouble(replication -> source.draw(replication, 1) - elapsed)
          .filter(rest -> rest > 0)
          .forEach(rests::addValue);
      double error = Math.sqrt(rests.getVariance() / (double) rests.getN());
      assertThat(Residual.mean(time, 1, elapsed)).isCloseTo(rests.getMean(), within(4 * error));
    }
  }
}
