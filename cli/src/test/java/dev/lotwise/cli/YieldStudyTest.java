package dev.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random yield, from a study's text to its results. */
class YieldStudyTest {
  private static final String STUDY =
      """
      periods: 2
      items: [{id: a, demand: 8, holdingCost: 1, backlogCost: 9}]
      lines: [{id: m, makes: [{item: a, yield: {distribution: binomial, chance: 0.8}}]}]
      strategies:
        - {method: lot-for-lot}
        - {method: loss-function}
        - {method: dynamic-programming, replan: {every: 1}}
      simulation: {replications: 1000}
      """;

  @TempDir Path folder;

  private Call run(String study) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), study);
    return Call.of("run", file, "--out", folder.resolve("out"));
  }

  @Test
  void aFifthOfWhatIsStartedIsScrap() throws IOException {
    assertThat(run(STUDY).exitCode()).isZero();
    JsonNode results = new ObjectMapper().readTree(folder.resolve("out/results.json").toFile());
    assertThat(results.at("/strategies/0/metrics/scrap/mean").asDouble())
        .isCloseTo(4, within(4 * Math.sqrt(20 * 0.8 * 0.2 / 1000)));
    assertThat(folder.resolve("out/summary.csv")).content().contains("scrapHalfWidth");
    assertThat(folder.resolve("out/report.html")).content().contains("Units started that");
  }

  @Test
  void aPlantWithoutScrapDoesNotMentionIt() throws IOException {
    assertThat(run(STUDY.replace("0.8", "1")).exitCode()).isZero();
    for (String file : new String[] {"results.json", "summary.csv", "items.csv"}) {
      assertThat(folder.resolve("out").resolve(file)).content().doesNotContain("scrap");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lot-for-lot | robust | method: robust is not supported with random yield
          lot-for-lot | two-stage | method: two-stage is not supported with random yield
          loss-function | loss-function, quantities: order-up-to | order-up-to is not supported with
          every: 1 | every: 2 | needs replan: {every: 1}
          chance: 0.8 | chance: 80 | yield.chance must be above 0 and at most 1
          binomial | binomal | Did you mean binomial?
          """)
  void whatCannotBeDoneIsRefusedByName(String from, String to, String message) throws IOException {
    Call call = run(STUDY.replace(from, to));
    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }
}
