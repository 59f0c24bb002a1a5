package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Strategy;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Lot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyStudiesTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("lotwise.root"), "examples", "policies.yaml");

  @TempDir Path folder;

  private Study withStrategy(String keys) throws IOException {
    String text = Files.readString(EXAMPLE).replace("method: base-stock", keys);
    return Studies.read(Files.writeString(folder.resolve("study.yaml"), text));
  }

  @Test
  void theExampleHasItsKnownOptimum() {
    Study study = Studies.read(EXAMPLE);
    assertThat(study.strategies())
        .extracting(Strategy::method)
        .startsWith(
            new Method.ReorderPoint(Map.of("valve", new Lot.OrderUpTo(120, 40.0))),
            new Method.ReorderPoint(Map.of()),
            new Method.BaseStock(Map.of()));
    Experiment experiment = Experiment.of(study);
    assertThat(experiment.plan("Optimal policy").cost()).isCloseTo(332.177, within(5e-4));
    assertThat(experiment.plan("Own levels").cost())
        .isCloseTo(200 + 100 + 60 + 0 + 80, within(1e-9));
  }

  @Test
  void oneNumberIsTheLevelOfEveryItem() throws IOException {
    assertThat(
            Experiment.of(withStrategy("method: base-stock, orderUpTo: 70"))
                .plan("Base stock")
                .lots())
        .extracting(Lot::size)
        .hasSize(4)
        .containsOnly(new Lot.OrderUpTo(70, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          method: s-S, orderUpTo: 9 | which has no reorderAt
          method: s-S, reorderAt: {valve: 9} | which has no orderUpTo
          method: s-S, reorderAt: 9, orderUpTo: 5 | is above orderUpTo for valve
          method: base-stock, orderUpTo: {valv: 9} | not a known item
          method: base-stock, orderUpTo: {valve: } | valve
          method: base-stock, orderUpTo: [9] | a map from item id to number
          method: base-stock, reorderAt: 9 | belongs to method s-S
          method: dynamic-programming, solve: {gap: 0} | needs no search
          """)
  void faultyKeysAreNamed(String keys, String fault) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> withStrategy(keys))
        .withMessageContaining(fault);
  }
}
