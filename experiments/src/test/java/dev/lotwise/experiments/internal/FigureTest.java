package dev.lotwise.experiments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Estimate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5321.437 | 18.24 | 5,321 ± 18",
        "1234567.8 | 4321 | 1,234,600 ± 4,300",
        "3.14159 | 0.0996 | 3.14 ± 0.10",
        "-412.26 | 2 | -412.3 ± 2.0",
        "-0.2 | 35 | 0 ± 35",
        "864 | 0 | 864",
        "2070.0000000001 | 1e-12 | 2,070",
        "123456.7 | | 123,457",
        "0.012345 | | 0.01235"
      })
  void anAmountIsRoundedToItsInterval(double mean, Double halfWidth, String shown) {
    assertThat(Figure.amount(new Estimate(mean, halfWidth))).hasToString(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.96804, 0.0021, 96.80% ± 0.21", "1, 0, 100%", "0.999999, , 99.99%"})
  void aShareIsAPercentageThatNeverRoundsUpToAll(double mean, Double halfWidth, String shown) {
    assertThat(Figure.share(new Estimate(mean, halfWidth))).hasToString(shown);
  }

  @Property(seed = "1", tries = 300)
  void roundingMovesAValueByATwentiethOfItsMarginAtMost(
      @ForAll @IntRange(min = -9_999_999, max = 9_999_999) int hundredths,
      @ForAll @IntRange(min = 1, max = 9_999_999) int thousandths) {
    double mean = hundredths / 100.0;
    double halfWidth = thousandths / 1000.0;
    String shown = Figure.amount(new Estimate(mean, halfWidth)).value();
    assertThat(Double.parseDouble(shown.replace(",", "")))
        .isCloseTo(mean, within(halfWidth / 19.8));
  }
}
