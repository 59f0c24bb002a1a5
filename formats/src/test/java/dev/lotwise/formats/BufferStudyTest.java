package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BufferStudyTest {
  private static final String STUDY =
      """
      periods: 2
      items: [{id: a, demand: [20, 100], holdingCost: 1}]
      lines: [{id: m, capacity: 100, overtime: {cost: 0.5}, makes: [{item: a, setupTime: 10}]}]
      strategies: [{name: A, method: deterministic, buffer: BUFFER}]
      """;

  @TempDir Path folder;

  private Study study(String buffer) throws IOException {
    return Studies.read(
        Files.writeString(folder.resolve("study.yaml"), STUDY.replace("BUFFER", buffer)));
  }

  /** 95 hours less a setup of 12 leave 83, so 17 units are held. */
  @Test
  void aBufferReachesThePlanner() throws IOException {
    Study study = study("{capacity: 0.95, setupTimes: 1.2, overtime: false}");
    assertThat(Experiment.of(study).plan("A").cost()).isCloseTo(17, within(1e-5));
  }

  @Test
  void keysThatAreLeftOutChangeNothing() throws IOException {
    Method method = study("{setupQuantile: 0.8, balance: true}").strategies().get(0).method();
    assertThat(((Method.Deterministic) method).buffer())
        .isEqualTo(new Buffer(1, 1, 0.8, true, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {setupTimes: 1.2, setupQuantile: 0.8} | setupTimes and setupQuantile both
          {capacity: 95} | capacity must be above 0 and at most 1
          {setupTimes: 0.2} | setupTimes must be 1 or more
          {setupQuantile: 80} | buffer.setupQuantile must be above 0 and below 1
          {setupQuantile: 0.8} | buffer.setupQuantile needs a random setupTime
          {overtime: 5} | buffer.overtime cannot be 5
          {balanced: true} | Did you mean balance?
          0.95 | buffer must be
          """)
  void badSettingsAreRefusedByName(String buffer, String fault) {
    assertThatThrownBy(() -> Experiment.of(study(buffer))).hasMessageContaining(fault);
  }
}
