package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Certificate;
import dev.lotwise.experiments.CertifiedPlan;
import dev.lotwise.experiments.Estimate;
import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.TwoStageResult;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Certificates and in-sample optimism, against closed forms and enumeration. */
class CertificateTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final String NEWSVENDOR =
      """
      periods: 1
      items: [{id: a, demand: {distribution: normal, mean: 100, sd: 20}, holdingCost: 1, backlogCost: 9}]
      lines: [{id: m, makes: [{item: a, setupCost: 0}]}]
      strategies: [{name: A, method: two-stage, KEYS}]
      simulation: {replications: 4000}
      """;
  private static final String DEAR_SETUP = NEWSVENDOR.replace("setupCost: 0", "setupCost: 100");
  private static final String EXACT = ", solve: {search: mip, gap: 0}";
  private static final String TABLE =
      """
      scenario,item,period,demand,probability
      low,a,1,10,0.45
      usual,a,1,20,0.35
      high,a,1,40,0.2
      """;

  @TempDir Path folder;

  private Experiment experiment(String study, String keys) throws IOException {
    Files.writeString(folder.resolve("t.csv"), TABLE);
    return Experiment.of(
        Studies.read(Files.writeString(folder.resolve("study.yaml"), study.replace("KEYS", keys))));
  }

  private static double quantity(Plan plan) {
    return ((Lot.Fixed) plan.lots().get(0).size()).quantity();
  }

  /** E(Z − z)⁺ for a standard normal. */
  private static double loss(double z) {
    return NORMAL.density(z) - z * NORMAL.cumulativeProbability(-z);
  }

  private static double newsvendorCost(double quantity) {
    return quantity - 100 + 10 * 20 * loss((quantity - 100) / 20);
  }

  /** The mean of the dearest tenth of the newsvendor's costs, blended evenly with that of all. */
  private static double newsvendorBlend(double quantity) {
    int points = 20_000;
    double[] costs =
        IntStream.range(0, points)
            .mapToDouble(k -> 100 + 20 * NORMAL.inverseCumulativeProbability((k + 0.5) / points))
            .map(demand -> Math.max(quantity - demand, 9 * (demand - quantity)))
            .sorted()
            .toArray();
    return (newsvendorCost(quantity)
            + Arrays.stream(costs).skip(points * 9 / 10).average().orElseThrow())
        / 2;
  }

  /** Within twice the 95% interval, which is four standard errors. */
  private static void assertCovers(Estimate estimate, double truth, double widest) {
    assertThat(estimate.halfWidth()).isPositive().isLessThan(widest);
    assertThat(estimate.mean()).isCloseTo(truth, within(2 * estimate.halfWidth()));
  }

  @Test
  void theNewsvendorsCertificateCoversItsClosedForms() throws IOException {
    CertifiedPlan certified =
        experiment(NEWSVENDOR, "scenarios: 3, certificate: {batches: 20, scenarios: 500}" + EXACT)
            .certifiedPlan("A");
    double cost = newsvendorCost(quantity(certified.plan()));
    double best = 10 * 20 * NORMAL.density(NORMAL.inverseCumulativeProbability(0.9));
    Certificate certificate = certified.certificate();
    assertThat(cost - best).isGreaterThan(3);
    assertThat(certificate.proven()).isTrue();
    assertCovers(certificate.cost(), cost, 3);
    assertCovers(certificate.gap(), cost - best, 3);
    assertCovers(certificate.stochasticValue(), newsvendorCost(100) - cost, 3);
    assertCovers(certificate.informationValue(), cost, 10);
  }

  @Test
  void underRiskEveryFigureIsInTheBlend() throws IOException {
    String keys =
        "scenarios: 20, risk: {weight: 0.5, level: 0.9}, certificate: {batches: 20, scenarios:"
            + " 200}";
    StrategyResult result = experiment(NEWSVENDOR, keys + EXACT).run().strategy("A");
    double blend = newsvendorBlend(quantity(result.firstPlan()));
    double best =
        IntStream.range(125, 145).mapToDouble(CertificateTest::newsvendorBlend).min().orElseThrow();
    Certificate certificate = result.twoStage().certificate();
    assertCovers(certificate.cost(), blend, 10);
    assertCovers(certificate.stochasticValue(), newsvendorBlend(100) - blend, 15);
    assertCovers(certificate.informationValue(), blend, 40);
    assertCovers(certificate.gap(), blend - best, 10);
    assertCovers(result.twoStage().optimism().simulated(), blend, 10);
  }

  /** Hindsight makes what fits in regular time, since overtime is dearer than backlog. */
  @Test
  void hindsightKnowsTheSetupTimes() throws IOException {
    String study =
        NEWSVENDOR
            .replace("{distribution: normal, mean: 100, sd: 20}", "10")
            .replace("id: m,", "id: m, capacity: 15, overtime: {cost: 30},")
            .replace("setupCost: 0", "setupTime: {distribution: normal, mean: 5, sd: 1.5}");
    CertifiedPlan certified =
        experiment(study, "certificate: {batches: 2, scenarios: 400}" + EXACT).certifiedPlan("A");
    double unmade = 10 - quantity(certified.plan());
    double cost = 9 * unmade + 30 * 1.5 * loss(unmade / 1.5);
    assertCovers(certified.certificate().informationValue(), cost - 9 * 1.5 * loss(0), 1.5);
    assertThat(certified.certificate().notes()).isEmpty();
  }

  /**
   * A lot of 40 costs 100 + 0.45 · 30 + 0.35 · 20, and one of the mean, 19.5, costs 142.75. With
   * hindsight the low demand is left unserved, at 90.
   */
  @Test
  void overSuppliedScenariosTheFiguresAreExact() throws IOException {
    Certificate certificate =
        experiment(DEAR_SETUP, "scenarios: t.csv, certificate: true" + EXACT)
            .certifiedPlan("A")
            .certificate();
    assertExact(certificate, 120.5, 0, 22.25, 25);
  }

  /** The one scenario that is kept has a demand of 20, and a lot of 20 costs 140.5. */
  @Test
  void aReducedPlanIsJudgedOnAllSuppliedScenarios() throws IOException {
    String keys = "scenarios: t.csv, reduceTo: 1, certificate: true" + EXACT;
    assertExact(experiment(DEAR_SETUP, keys).certifiedPlan("A").certificate(), 140.5, 20, 2.25, 45);
  }

  /** With the quantity chosen last, all but the setup is foreseen. */
  @Test
  void recourseInQuantitiesLeavesOnlyTheSetupToHindsight() throws IOException {
    String keys = "scenarios: t.csv, recourse: quantities, certificate: true" + EXACT;
    assertExact(experiment(DEAR_SETUP, keys).certifiedPlan("A").certificate(), 100, 0, 0, 4.5);
  }

  /**
   * The dearest fifth is the worse of q − 10 and 9 · (40 − q), which meet at q = 37. A lot of 19.5
   * leaves 20.5 units short.
   */
  @Test
  void cvarOverSuppliedScenariosIsExact() throws IOException {
    String keys = "scenarios: t.csv, risk: {weight: 1, level: 0.8}, certificate: true" + EXACT;
    assertExact(experiment(DEAR_SETUP, keys).certifiedPlan("A").certificate(), 127, 0, 157.5, 27);
  }

  private static void assertExact(Certificate certificate, double... figures) {
    List<Estimate> estimates =
        List.of(
            certificate.cost(),
            certificate.gap(),
            certificate.stochasticValue(),
            certificate.informationValue());
    assertThat(estimates.stream().mapToDouble(Estimate::mean).toArray())
        .containsExactly(figures, within(1e-3));
    assertThat(estimates).allMatch(estimate -> estimate.halfWidth() == 0);
    assertThat(certificate.proven()).isTrue();
  }

  @Test
  void aShortWindowIsCertifiedAsAHorizonOfItsOwn() throws IOException {
    String longer =
        NEWSVENDOR
            .replace("periods: 1", "periods: 3")
            .replace("mean: 100", "mean: [100, 150, 90]")
            .replace("4000", "2");
    String keys = "certificate: {batches: 3, scenarios: 20}";
    Certificate alone = experiment(NEWSVENDOR, keys).certifiedPlan("A").certificate();
    TwoStageResult rolled =
        experiment(longer, keys + ", replan: {lookahead: 1}").run().strategy("A").twoStage();
    assertThat(rolled.optimism()).isNull();
    assertThat(rolled.certificate())
        .usingRecursiveComparison()
        .ignoringFields("notes")
        .isEqualTo(alone);
    assertThat(rolled.certificate().notes()).anyMatch(note -> note.contains("periods 1 to 1"));
  }

  @Test
  void aPlanForOneScenarioIsOptimisticByItsWholeCost() throws IOException {
    StrategyResult result = experiment(NEWSVENDOR, "scenarios: 1").run().strategy("A");
    TwoStageResult.Optimism optimism = result.twoStage().optimism();
    assertThat(optimism.inSample()).isCloseTo(0, within(1e-6));
    assertCovers(optimism.difference(), newsvendorCost(quantity(result.firstPlan())), 6);
  }

  @Test
  void aTailOfFewReplicationsHasNoInterval() throws IOException {
    Experiment experiment = experiment(NEWSVENDOR.replace("4000", "100"), "risk: {weight: 0.5}");
    assertThat(experiment.run().strategy("A").twoStage().optimism().simulated().halfWidth())
        .isNull();
  }

  /** At a unit time of 1 ± 0.2 stretched by a quarter, 10 units overrun 12.5 by 2.5 ÷ √(2π). */
  @Test
  void randomUnitTimesAreSampledAndStretchedByRepairs() throws IOException {
    String study =
        NEWSVENDOR
            .replace("{distribution: normal, mean: 100, sd: 20}", "10")
            .replace(
                "id: m,",
                "id: m, capacity: 12.5, overtime: {cost: 1}, breakdowns: {meanTimeBetween: 4,"
                    + " repairTime: 1},")
            .replace("setupCost: 0", "unitTime: {distribution: normal, mean: 1, sd: 0.2}");
    Plan plan = experiment(study, "scenarios: 256, sampling: sobol").plan("A");
    assertThat(plan.cost()).isCloseTo(2.5 * loss(0), within(0.02));
    assertThat(plan.warnings()).singleElement().asString().contains("breakdowns");
  }

  @Test
  void threadsChangeNoCertificate() throws IOException {
    Experiment experiment =
        experiment(DEAR_SETUP, "sampling: sobol, certificate: {batches: 4, scenarios: 32}");
    assertThat(experiment.threads(3).certifiedPlan("A").certificate())
        .isEqualTo(experiment.threads(1).certifiedPlan("A").certificate());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          service: {fillRate: 0.9} | certificate: true | with the service target of a
          lostSaleCost: 9 | certificate: true | with the lost sales of a
          initialStock: 0 | certificate: true | with the free shortages of a
          backlogCost: 9 | certificate: true, risk: {weight: 1, level: 0.999} | a risk level above 0.99
          backlogCost: 9 | certificate: {batches: 1} | certificate.batches must be a whole number from 2
          backlogCost: 9 | certificate: {batches: 5}, scenarios: t.csv | is exact over a table
          backlogCost: 9 | sampling: sobol, scenarios: t.csv | sampling does not apply to a table
          backlogCost: 9 | reduceTo: 50 | reduceTo is 50, but there are only 50 scenarios
          backlogCost: 9 | reduceTo: 50, scenarios: 5000 | can choose among 4096 scenarios at most
          backlogCost: 9 | risk: {weight: 50} | risk.weight must be from 0 to 1
          backlogCost: 9 | risk: {level: 0.9} | risk.weight is missing
          backlogCost: 9 | risk: 0.5 | risk must be a map
          service: {alpha: 0.9} | recourse: quantities | recourse: quantities is not supported together with the service target
          """)
  void whatCannotBeDoneIsRefusedByName(String shortage, String keys, String message) {
    assertThatThrownBy(() -> experiment(NEWSVENDOR.replace("backlogCost: 9", shortage), keys))
        .hasMessageContaining(message);
  }
}
