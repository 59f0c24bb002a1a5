package dev.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Robustness;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.formats.Studies;
import dev.lotwise.formats.internal.output.ResultsReader;
import dev.lotwise.model.Lot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustStudyTest {
  private static final String PLANT =
      """
      lotwise: 1
      periods: 3
      items: [{id: a, demand: {distribution: normal, mean: 100, sd: 20}, holdingCost: 1, backlogCost: 3}]
      lines: [{id: m, capacity: 160, makes: [{item: a, setupTime: {distribution: gamma, mean: 5, sd: 1}}]}]
      simulation: {replications: 20}
      strategies:
      """;

  @TempDir Path folder = Path.of("");

  private Path study(String name, String strategies) throws IOException {
    return Files.writeString(folder.resolve(name), PLANT + strategies);
  }

  /** Lots of 100 fall 40 short in all three periods if the first demand is 140. */
  @Test
  void aGivenPlansWorstCaseIsWrittenReportedAndReplayed() throws IOException {
    Path study =
        study(
            "own.yaml",
            """
            - name: Own
              method: given
              worstCase: {demandBudget: 1}
              lots:
              - {period: 1, line: m, item: a, quantity: 100}
              - {period: 2, line: m, item: a, quantity: 100}
              - {period: 3, line: m, item: a, quantity: 100}
            - {name: Hedged, method: robust, priceOfRobustness: [0, {demandBudget: 1}]}
            """);
    Path out = folder.resolve("out");
    assertThat(Call.of("run", study, "--out", out).out()).contains("Worst case of Own: 360 (");
    assertThat(out.resolve("worst-case.csv")).content().contains("Own,demand,,a,1,,140,100");
    assertThat(Call.of("replay", study, out.resolve("worst-case.csv"), "--out", out).out())
        .contains("Own: a cost of 360.");

    List<Robustness.Price> prices =
        ResultsReader.read(out.resolve("results.json"), warning -> {}).robustness().get(1).prices();
    assertThat(prices.get(0).guaranteedCost()).isCloseTo(0, within(1e-6));
    assertThat(prices.get(1).guaranteedCost()).isCloseTo(3 * 60, within(1e-6));
    assertThat(prices.get(1).costAtMeans()).isCloseTo(3 * 20, within(1e-6));

    Path again = folder.resolve("again");
    Call.of("report", out.resolve("results.json"), "--out", again);
    assertThat(again.resolve("report.html"))
        .hasSameTextualContentAs(out.resolve("report.html"))
        .content()
        .contains("Worst cases", "Price of robustness");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.json"})
  void anAdjustablePlanIsReadBackAsItWasWritten(String name) throws IOException {
    Path study = study("rules.yaml", "- {name: it, method: robust, quantities: adjustable}\n");
    assertThat(Call.of("plan", study, "--out", folder).exitCode()).isZero();
    Path given = study("given.yaml", "- {name: it, method: given, lots: " + name + "}\n");

    StrategyResult planned = Experiment.of(Studies.read(study)).run().strategy("it");
    StrategyResult read = Experiment.of(Studies.read(given)).run().strategy("it");
    assertThat(read.firstPlan().lots())
        .isEqualTo(planned.firstPlan().lots())
        .anyMatch(lot -> lot.size() instanceof Lot.Adjustable);
    assertThat(read.metrics()).isEqualTo(planned.metrics());
  }

  @Test
  void aScenarioWithFaultsIsBadInput() throws IOException {
    Path study = study("mean.yaml", "- {method: deterministic}\n");
    Path table =
        Files.writeString(
            folder.resolve("given.csv"),
            "kind,line,item,period,value\ndemand,,z,1,5\nunitTime,n,a,1,2\ndemand,,a,4,5\n");
    Call call = Call.of("replay", study, table, "--out", folder);
    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains("given.csv:2", "given.csv:3", "given.csv:4");
  }
}
