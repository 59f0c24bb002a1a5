package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.StrategyResult;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The three plants of Seeanner and Meyr (2013), whose optima the paper does not state. */
class FlowLinesTest {
  private static final String SLOW = "It takes minutes; run it with -Dlotwise.slow=true";

  static Stream<Arguments> plants() {
    return Stream.of(
        Arguments.of("serial", 836.6667, FlowLineTables.serial()),
        Arguments.of("divergent", 223.25, FlowLineTables.divergent()),
        Arguments.of("general", 267.8333, FlowLineTables.general()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plants")
  @EnabledIfSystemProperty(named = "lotwise.slow", matches = "true", disabledReason = SLOW)
  void thePapersOwnModelGivesTheOptimum(String name, double optimum, FlowLineTables tables) {
    assertThat(FlowLineModel.optimum(tables)).as(name).isCloseTo(optimum, within(1e-3));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plants")
  void everyOptimumIsPlannedAndSimulated(String name, double optimum) {
    Path file =
        Path.of(System.getProperty("lotwise.root"), "examples", "flow-line-" + name + ".yaml");
    StrategyResult result = Experiment.of(Studies.read(file)).run().strategies().get(0);
    assertThat(result.firstPlan().cost()).isCloseTo(optimum, within(1e-3));
    assertThat(result.metrics().get(Metric.TOTAL_COST).mean()).isCloseTo(optimum, within(1e-3));
    assertThat(result.metrics().get(Metric.FILL_RATE).mean()).isCloseTo(1, within(1e-6));
  }
}
