package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Quantity;
import dev.lotwise.experiments.Replay;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Plan;
import dev.lotwise.simulation.TraceEvent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustSetsTest {
  private static final String NORMAL = "demand: {distribution: normal, mean: 100, sd: 20}";

  /** One item on a line with no limit and no setups. */
  private static Study single(int periods, String item, String strategy) {
    return RobustShop.parse(
        """
        periods: %s
        items: [{id: a, holdingCost: 1, %s}]
        lines: [{id: m, makes: [{item: a}]}]
        strategies: [{name: it, method: robust, %s}]
        """
            .formatted(periods, item, strategy));
  }

  private static Plan plan(Study study) {
    return Experiment.of(study).plan("it");
  }

  private static double supply(Plan plan, int period) {
    return plan.lots().stream()
        .filter(lot -> lot.period() <= period)
        .mapToDouble(lot -> lot.size().quantityAt(0))
        .sum();
  }

  @Test
  void aBudgetGrowsWithTheRootOfTimeOrAsListed() {
    Plan root = plan(single(4, NORMAL, "demandBudget: {sqrt: 0.5}"));
    Plan listed = plan(single(4, NORMAL, "demandBudget: [0, 1, 1.5, 9]"));
    Plan box = plan(single(4, NORMAL, "set: box"));
    for (int period = 1; period <= 4; period++) {
      assertThat(supply(root, period))
          .isCloseTo(100 * period + 20 * Math.sqrt(period), within(1e-6));
      assertThat(supply(listed, period))
          .isCloseTo(List.of(100, 240, 360, 560).get(period - 1), within(1e-6));
      assertThat(supply(box, period)).isCloseTo(140 * period, within(1e-6));
    }
  }

  /** With 10 values, P(X ≥ 9) = 11/1024 and P(X = 8) = 45/1024, so 2% needs ν = 9 − 9.48/45. */
  @Test
  void aViolationProbabilityGivesTheBudgetOfTheBinomialBound() {
    Plan plan = plan(single(10, NORMAL, "demandBudget: {violation: 0.02}"));
    assertThat(supply(plan, 10)).isCloseTo(1000 + 40 * (8 - 2 * 9.48 / 45), within(1e-6));
    assertThat(supply(plan, 5)).isCloseTo(500 + 40 * 5, within(1e-6));
  }

  @Test
  void aServiceBudgetCoversTheQuantileOrTheLossThatTheTargetAllows() {
    Plan alpha = plan(single(4, NORMAL + ", service: {alpha: 0.95}", "demandBudget: service"));
    assertThat(supply(alpha, 4)).isCloseTo(400 + 1.644854 * 40, within(1e-3));
    assertThat(alpha.warnings()).isEmpty();
    // The standard normal loss at 1 is 0.083315, which is 1.6663 units of a mean of 100.
    Plan fill =
        plan(single(1, NORMAL + ", service: {fillRate: 0.983337}", "demandBudget: service"));
    assertThat(supply(fill, 1)).isCloseTo(120, within(1e-2));
    assertThat(
            plan(single(1, NORMAL + ", service: {alpha: 0.999}", "demandBudget: service"))
                .warnings())
        .anyMatch(warning -> warning.contains("too narrow"));
  }

  /** A gamma with a cv of 1 is exponential, with quantiles −mean · ln(1 − p). */
  @Test
  void quantilesGiveASkewedRange() {
    String item = "backlogCost: 3, demand: {distribution: gamma, mean: 100, cv: 1}";
    double low = -100 * Math.log(0.9);
    double high = -100 * Math.log(0.1);
    Plan plan = plan(single(1, item, "deviation: {quantile: 0.9}"));
    assertThat(supply(plan, 1)).isCloseTo(low + 0.75 * (high - low), within(1e-5));
    assertThat(plan.cost()).isCloseTo(0.75 * (high - low), within(1e-5));
  }

  /** Scarf (1958): μ + σ/2 · (√(b/h) − √(h/b)), at a cost of σ √(bh). */
  @ParameterizedTest
  @ValueSource(strings = {"per-period", "carry-over"})
  void meanAndVarianceGiveScarfsOrderQuantity(String setups) {
    Plan plan =
        plan(
            RobustShop.parse(
                """
                periods: 2
                items: [{id: a, holdingCost: 1, backlogCost: 9, %s}]
                lines: [{id: m, setups: %s, capacity: 999, makes: [{item: a}]}]
                strategies: [{name: it, method: robust, set: mean-variance}]
                """
                    .formatted(NORMAL, setups)));
    assertThat(supply(plan, 1)).isCloseTo(100 + 10 * (3 - 1 / 3.0), within(0.5));
    assertThat(plan.cost()).isCloseTo(60 * (1 + Math.sqrt(2)), within(0.02));
  }

  @Test
  void meanAndVarianceMeetAnAlphaTargetByCantellisInequality() {
    Plan plan = plan(single(1, NORMAL + ", service: {alpha: 0.9}", "set: mean-variance"));
    assertThat(supply(plan, 1)).isCloseTo(100 + 3 * 20, within(1e-3));
  }

  /** A setup of 10 + 4 and units of 1 + 0.2 share 100 hours. */
  @ParameterizedTest
  @CsvSource({"0, 90", "1, 75", "1.5, 73.333333", "2, 71.666667"})
  void setupAndUnitTimesShareOneBudget(double budget, double most) {
    assertThat(supply(plan(slowLine("timeBudget: " + budget)), 1)).isCloseTo(most, within(1e-5));
  }

  @Test
  void aDiscreteLineTakesUnitTimesAtTheirMeanAndSaysSo() {
    Plan plan =
        plan(
            RobustShop.parse(
"""
periods: 1
items: [{id: a, demand: 200, backlogCost: 5}]
lines:
- id: m
  capacity: 100
  setups: discrete
  makes: [{item: a, unitTime: {distribution: gamma, mean: 1, sd: 0.1}}]
strategies: [{name: it, method: robust}]
"""));
    assertThat(supply(plan, 1)).isCloseTo(100, within(1e-6));
    assertThat(plan.warnings()).anyMatch(warning -> warning.contains("takes them at their mean"));
  }

  private static Study slowLine(String keys) {
    return RobustShop.parse(
        """
        periods: 1
        items: [{id: a, demand: 200, backlogCost: 5}]
        lines:
        - id: m
          capacity: 100
          makes:
          - item: a
            unitTime: {distribution: gamma, mean: 1, sd: 0.1}
            setupTime: {distribution: gamma, mean: 10, sd: 2}
        strategies: [{name: it, method: robust, %s}]
        """
            .formatted(keys));
  }

  /** Passing on each surprise leaves one period's range of ±40, which costs 2 · 40 · 3/4. */
  @Test
  void anAdjustablePlanIsABaseStockPolicyWhereNothingBinds() {
    Study study = single(4, NORMAL + ", backlogCost: 3", "set: box, quantities: adjustable");
    Plan plan = plan(study);
    assertThat(plan.cost()).isCloseTo(4 * 60, within(1e-5));
    assertThat(plan(single(4, NORMAL + ", backlogCost: 3", "set: box")).cost())
        .isCloseTo(10 * 60, within(1e-5));
    Replay replay = Experiment.of(study).replay(plan, Map.of(Quantity.demand("a", 2), 130.0));
    assertThat(
            replay.events().stream()
                .filter(event -> event.kind() == TraceEvent.Kind.RELEASE)
                .map(event -> Math.round(event.quantity())))
        .containsExactly(120L, 100L, 130L, 100L);
  }

  @Test
  void whatCannotBeDoneIsRefusedByName() {
    assertThatThrownBy(() -> plan(slowLine("solve: {search: decomposition}")))
        .hasMessageContaining("search: decomposition is not supported");
    assertThatThrownBy(
            () ->
                plan(single(2, NORMAL + ", lostSaleCost: 3", "quantities: adjustable, replan: {}")))
        .hasMessageContaining("not supported together with lostSaleCost, replan");
    assertThatThrownBy(() -> plan(single(2, NORMAL, "demandBudget: service")))
        .hasMessageContaining("needs a service target for a");
    assertThatThrownBy(() -> plan(single(2, NORMAL, "set: mean-variance, worstCase: true")))
        .hasMessageContaining("bounds no scenario");
    assertThatThrownBy(() -> plan(single(3, NORMAL, "worstCase: true, replan: {lookahead: 2}")))
        .hasMessageContaining("lookahead shorter than the horizon");
    assertThatThrownBy(() -> single(2, NORMAL, "set: box, demandBudget: 1"))
        .hasMessageContaining("demandBudget has no meaning in set: box");
    assertThatThrownBy(
            () -> single(2, NORMAL, "deviation: {quantile: 0.1}, timeBudget: {violation: 2}"))
        .hasMessageContainingAll("quantile must be above 0.5", "timeBudget.violation");
  }
}
