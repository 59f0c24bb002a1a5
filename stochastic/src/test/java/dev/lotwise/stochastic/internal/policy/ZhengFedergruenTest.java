package dev.lotwise.stochastic.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZhengFedergruenTest {
  private static ZhengFedergruen.Optimum optimum(Uncertain demand, double setupCost) {
    Law law = Laws.of(demand, 1);
    return new ZhengFedergruen(new AveragePeriod(law, Laws.ofSample(0), law, setupCost, 1, 9))
        .optimum();
  }

  @ParameterizedTest
  @CsvSource({"10, 6, 40, 35.022", "20, 14, 62, 49.173", "64, 55, 74, 78.402"})
  void findsThePublishedOptima(double mean, double reorderAt, double level, double cost) {
    var optimum = optimum(Uncertain.poisson(Series.of(mean)), 64);
    assertThat(optimum.rule()).isEqualTo(new Lot.OrderUpTo(level, reorderAt));
    assertThat(optimum.cost()).isCloseTo(cost, within(5e-4));
  }

  /** With Q = √(2Kμ/h), s = μ ln((h + b) / (h (1 + Q/μ))), and the cost is h (s + Q). */
  @ParameterizedTest
  @CsvSource({"0.5", "100", "1e6"})
  void exponentialDemandHasItsClosedForm(double mean) {
    var optimum = optimum(Uncertain.withCv(Distribution.GAMMA, Series.of(mean), 1), 8 * mean);
    assertThat(optimum.rule().reorderAt()).isCloseTo(mean * Math.log(2), within(mean / 64));
    assertThat(optimum.rule().level()).isCloseTo(mean * (Math.log(2) + 4), within(mean / 64));
    assertThat(optimum.cost()).isCloseTo(mean * (Math.log(2) + 4), withinPercentage(0.01));
  }

  @Test
  void certainDemandGetsItsEconomicCycle() {
    var optimum = optimum(Uncertain.certain(10), 80);
    assertThat(optimum.rule().level()).isEqualTo(40);
    assertThat(optimum.cost()).isCloseTo((80 + 30 + 20 + 10) / 4.0, within(1e-9));
  }
}
