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

/** A certificate, from a study's text to the terminal, the results and the report. */
class TwoStageStudyTest {
  private static final String STUDY =
      """
      periods: 1
      items: [{id: a, demand: {distribution: poisson, mean: 20}, holdingCost: 1, backlogCost: 9}]
      lines: [{id: m, makes: [{item: a, setupCost: 100}]}]
      strategies:
        - {name: Supplied, method: two-stage, scenarios: t.csv, certificate: true}
        - {method: deterministic}
        - {name: Cautious, method: two-stage, scenarios: 10, risk: {weight: 0.3, level: 0.9}}
      simulation: {replications: 200}
      """;

  @TempDir Path folder;

  private Call call(String command) throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "scenario,item,period,demand,probability\n1,a,1,10,0.45\n2,a,1,20,0.35\n3,a,1,40,0.2\n");
    Path file = Files.writeString(folder.resolve("study.yaml"), STUDY);
    return Call.of(command, file, "--out", folder.resolve("out"));
  }

  @Test
  void planPrintsAndWritesTheCertificate() throws IOException {
    assertThat(call("plan").out())
        .contains(
            "exact over 3 supplied scenarios",
            "stochastic solution: 22.25",
            "perfect information: 25");
    JsonNode plan = new ObjectMapper().readTree(folder.resolve("out/plan.json").toFile());
    assertThat(plan.at("/certificate/cost/mean").asDouble()).isCloseTo(120.5, within(1e-6));
  }

  @Test
  void theReportIsTheSameFromTheResultsFile() throws IOException {
    assertThat(call("run").exitCode()).isZero();
    Path results = folder.resolve("out/results.json");
    JsonNode first = new ObjectMapper().readTree(results.toFile()).at("/strategies/0");
    assertThat(first.at("/twoStage/optimism/difference/mean").asDouble())
        .isCloseTo(first.at("/metrics/totalCost/mean").asDouble() - 120.5, within(1e-6));
    assertThat(Call.of("report", results, "--out", folder.resolve("again")).exitCode()).isZero();
    assertThat(folder.resolve("again/report.html"))
        .hasSameTextualContentAs(folder.resolve("out/report.html"))
        .content()
        .contains("In-sample optimism", "70% mean and 30% CVaR at 90%", "22.25");
  }
}
