package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The three plants of Seeanner and Meyr (2013), whose optima the paper does not state. */
class FlowLinesTest {
  static Stream<Arguments> plants() {
    return Stream.of(
        Arguments.of("serial", 836.6667, FlowLineTables.serial()),
        Arguments.of("divergent", 223.25, FlowLineTables.divergent()),
        Arguments.of("general", 267.8333, FlowLineTables.general()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plants")
  @EnabledIfSystemProperty(
      named = "lotwise.slow",
      matches = "true",
      disabledReason = "It takes minutes; set lotwise.slow=true")
  void thePapersOwnModelGivesTheOptimum(String name, double optimum, FlowLineTables tables) {
    assertThat(FlowLineModel.optimum(tables)).as(name).isCloseTo(optimum, within(1e-3));
  }
}
