package dev.lotwise.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Strategy;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.ServiceTarget.Measure;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.DemandScenarios;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudiesTest {
  private static final String SMALL =
      """
      name: Crème brûlée
      periods: 2
      items:
        - {id: a, demand: [3, 4]}
      lines:
        - {id: m, makes: [{item: a}]}
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Study read(String name, byte[] bytes) throws IOException {
    return Studies.read(Files.write(folder.resolve(name), bytes), warnings::add);
  }

  private Study read(String yaml) throws IOException {
    return read("study.yaml", yaml.getBytes(UTF_8));
  }

  @Test
  void everyKeyReachesTheStudy() throws IOException {
    Study study =
        read(
            """
            lotwise: 1
            name: Two drinks
            periods: 2
            items:
              - id: cola
                demand: {distribution: gamma, mean: [80, 120], cv: 0.25}
                initialStock: -5
                receipts: [{period: 2, quantity: 30}]
                holdingCost: [1, 2]
                backlogCost: 19
                service: {delta: 0.9, within: {periods: 1, share: 0.99}}
              - {id: lemon, demand: {distribution: poisson, mean: 49}, lostSaleCost: 7, service: {fillRate: 0.97}}
            lines:
              - id: filler
                capacity: 80
                overtime: {cost: 20}
                setups: per-period
                makes:
                  - {item: cola, unitTime: 0.3, unitCost: 2, setupCost: 400, leadTime: 1, setupTime: {distribution: lognormal, mean: 4, sd: 2}}
                  - {item: lemon, setupTime: 3}
            strategies:
              - {name: A, method: deterministic, safetyStock: {cola: 9}, replan: {freeze: 1}, calibrate: false}
              - {name: B, method: loss-function, quantities: fixed, solve: {search: mip, gap: 0, effort: high, timeLimit: 5}}
              - {name: C, method: two-stage, scenarios: 7, recourse: stock}
              - {name: D, method: robust, deviation: 1.5, demandBudget: 0.5, timeBudget: 3}
              - method: given
                lots:
                  - {period: 2, line: filler, item: cola, orderUpTo: 141, reorderAt: -2}
                  - {period: 1, line: filler, item: lemon, quantity: 30}
            simulation: {replications: 20, seed: 9007199254740993}
            """);
    Series one = Series.constant(1);
    Item cola =
        new Item(
            "cola",
            Series.of(1, 2),
            Shortage.backlog(Series.of(19)),
            List.of(
                new ServiceTarget(Measure.DELTA, 0.9), new ServiceTarget(Measure.WITHIN, 0.99, 1)));
    Item lemon =
        new Item(
            "lemon",
            Series.ZERO,
            Shortage.lostSale(Series.of(7)),
            List.of(new ServiceTarget(Measure.FILL_RATE, 0.97)));
    Line filler =
        new Line(
            "filler",
            Series.of(80),
            new Overtime(Series.of(20), Series.UNLIMITED),
            List.of(
                new Routing(
                    "cola",
                    Series.of(0.3),
                    Series.of(2),
                    Series.of(400),
                    new Uncertain(Distribution.LOGNORMAL, Series.of(4), Series.of(2)),
                    1),
                new Routing("lemon", one, Series.ZERO, Series.ZERO, Uncertain.certain(3), 0)));
    assertThat(study)
        .isEqualTo(
            new Study(
                "Two drinks",
                new Plant(2, List.of(cola, lemon), List.of(filler)),
                new Forecast(
                    Map.of(
                        "cola",
                        new Uncertain(Distribution.GAMMA, Series.of(80, 120), Series.of(20, 30)),
                        "lemon",
                        new Uncertain(Distribution.POISSON, Series.of(49), Series.of(7)))),
                State.opening(
                    Map.of("cola", -5.0, "lemon", 0.0), List.of(new State.Receipt("cola", 2, 30))),
                List.of(
                    new Strategy(
                        "A",
                        new Method.Deterministic(
                            new SafetyStock.PerItem(Map.of("cola", 9.0)), Solve.DEFAULT),
                        new Replan(1, 2, 1)),
                    new Strategy(
                        "B",
                        new Method.LossFunction(
                            new Solve(Solve.Search.MIP, 0.0, Solve.Effort.HIGH, 5.0)),
                        null),
                    new Strategy(
                        "C",
                        new Method.TwoStage(new DemandScenarios.Sampled(7), Solve.DEFAULT),
                        null),
                    new Strategy("D", new Method.Robust(1.5, 0.5, 3, Solve.DEFAULT), null),
                    new Strategy(
                        "given",
                        new Method.Given(
                            List.of(
                                Lot.fixed(1, "filler", "lemon", 30),
                                new Lot(2, "filler", "cola", new Lot.OrderUpTo(141, -2.0)))),
                        null)),
                20,
                9007199254740993L));
    assertThat(warnings).isEmpty();
  }

  @Test
  void omittedKeysTakeTheirDefaults() throws IOException {
    Study study = read(SMALL);
    assertThat(study.replications()).isEqualTo(1000);
    assertThat(study.seed()).isEqualTo(1);
    assertThat(study.plant().lines().get(0).capacity()).isEqualTo(Series.UNLIMITED);
    assertThat(study.plant().lines().get(0).overtime()).isEqualTo(Overtime.NONE);
    assertThat(study.strategies())
        .allMatch(strategy -> strategy.replan() == null)
        .extracting(Strategy::method)
        .containsExactly(
            new Method.Deterministic(new SafetyStock.Auto(), Solve.DEFAULT),
                new Method.LossFunction(Solve.DEFAULT),
            new Method.TwoStage(new DemandScenarios.Sampled(50), Solve.DEFAULT),
                new Method.Robust(2, 2, 1, Solve.DEFAULT));
  }

  @Test
  void jsonMeansTheSameAsYaml() throws IOException {
    String json =
        """
        {"name": "Cr\\u00e8me brûlée", "periods": 2,
        \t"items": [{"id": "a", "demand": [3, 4.0]}], "lines": [{"id": "m", "makes": [{"item": "a"}]}]}
        """;
    assertThat(read("study.json", json.getBytes(UTF_8))).isEqualTo(read(SMALL));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void theEncodingDoesNotMatter(String charset, boolean marked) throws IOException {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + SMALL.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
    assertThat(read("saved.yaml", bytes)).isEqualTo(read(SMALL));
    assertThat(warnings)
        .hasSize(charset.startsWith("windows") ? 1 : 0)
        .allMatch(warning -> warning.contains("Crème"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"007", "no", "1e3", "1.50", "null", "2024-01-02", "0x1F", "12:30"})
  void idsStayAsWritten(String id) throws IOException {
    Study study = read(SMALL.replace(": a", ": " + id));
    assertThat(study.plant().items().get(0).id()).isEqualTo(id);
    assertThat(study.plant().lines().get(0).routing(id)).isPresent();
  }

  @Test
  void aLeadingZeroIsNotOctal() throws IOException {
    assertThat(read(SMALL.replace("[3, 4]", "[010, 1e3]")).forecast().of("a"))
        .isEqualTo(Uncertain.certain(10, 1000));
  }

  @Test
  void aliasesAndMergeKeysWork() throws IOException {
    Study study =
        read(
            """
            periods: 2
            items:
              - &base {id: a, demand: &season [3, 4], holdingCost: 2}
              - {<<: *base, id: b, holdingCost: *season}
            lines: [{id: m, makes: [{item: a}, {item: b}]}]
            """);
    assertThat(study.forecast().of("b")).isEqualTo(Uncertain.certain(3, 4));
    assertThat(study.plant().items().get(1).holdingCost()).isEqualTo(Series.of(3, 4));
  }

  @Test
  void stockThatRunsOutAtAPriceIsAllowedWithAWarning() throws IOException {
    read("periods: 2\nitems: [{id: a, demand: [15, 0], initialStock: 10, lostSaleCost: 1}]");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("study.yaml:2:", "5 short of mean demand by period 1");
  }

  @Test
  void stockAndReceiptsCanSupplyAnItem() throws IOException {
    read(
        "periods: 2\n"
            + "items: [{id: a, demand: 5, initialStock: 5, receipts: [{period: 2, quantity: 5}]}]");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"jewelry-season.yaml,6,26", "trigeiro-g53.yaml,12,15"})
  void theStudiesOnPublicDataAreReadAsTheyStand(String name, int items, int periods) {
    Path file = Path.of(System.getProperty("lotwise.data", ""), "studies", name);
    assumeTrue(Files.exists(file), "lotwise.data does not hold " + name);
    Plant plant = Studies.read(file, warnings::add).plant();
    assertThat(plant.items()).hasSize(items);
    assertThat(plant.periods()).isEqualTo(periods);
    assertThat(warnings).isEmpty();
  }
}
