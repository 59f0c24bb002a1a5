package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("lotwise.root"), "examples"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyStrategyOfAnExampleRunsAndServesMostDemand(Path file) {
    List<String> warnings = new ArrayList<>();
    Study read = Studies.read(file, warnings::add);
    Study brief =
        new Study(
            read.name(),
            read.plant(),
            read.forecast(),
            read.opening(),
            read.strategies(),
            3,
            read.seed());
    assertThat(warnings).isEmpty();
    assertThat(Experiment.of(brief).run().strategies())
        .hasSameSizeAs(read.strategies())
        .allMatch(result -> result.metrics().get(Metric.FILL_RATE).mean() > 0.5);
  }
}
