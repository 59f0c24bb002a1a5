package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.ServiceTarget.Measure;
import dev.lotwise.model.Shortage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Certain demand, so that every measure can be worked out on paper. */
class MeasuresTest {
  private static void assertMetric(StrategyResult result, Metric metric, double expected) {
    assertThat(result.metrics().get(metric).mean())
        .as(metric.key())
        .isCloseTo(expected, within(1e-12));
    assertThat(result.metrics().get(metric).halfWidth()).isZero();
  }

  private static List<Double> achieved(StrategyResult result) {
    return result.items().get(0).targets().stream()
        .map(target -> target.achieved().mean())
        .toList();
  }

  @Test
  void thePlanOfWagnerAndWhitinCosts864() {
    Workshop shop = Workshop.demanding(69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56);
    shop.setupCost = Series.of(85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114);
    StrategyResult result = shop.make(98, 0, 97, 0, 121, 0, 0, 112, 0, 67, 135, 0);
    assertMetric(result, Metric.TOTAL_COST, 864);
    assertMetric(result, Metric.SETUPS, 6);
    assertMetric(result, Metric.WORST_ALPHA, 1);
  }

  @Test
  void fillRateGammaAndDeltaAreDifferentMeasures() {
    StrategyResult result = Workshop.demanding(10, 10, 10).make(5, 0, 25);
    assertThat(result.stock().p50()).containsExactly(-5.0, -15.0, 0.0);
    assertMetric(result, Metric.FILL_RATE, 0.5);
    assertMetric(result, Metric.GAMMA, 1 - 20.0 / 30);
    assertMetric(result, Metric.DELTA, 1 - 20.0 / 60);
  }

  @Test
  void cyclesPeriodsAndUnitsAreCountedApart() {
    StrategyResult result = Workshop.demanding(10, 10, 10, 10).make(20, 0, 15, 0);
    assertMetric(result, Metric.CYCLE_SERVICE, 0.5);
    assertMetric(result, Metric.ALPHA, 0.75);
    assertMetric(result, Metric.FILL_RATE, 0.875);
    assertMetric(result, Metric.WORST_ALPHA, 0);
    assertMetric(result, Metric.CLOSING_BACKLOG, 5);
  }

  @Test
  void aLotThatSpillsStartsOneCycle() {
    Workshop shop = Workshop.demanding(10, 10, 20, 5);
    shop.capacity = Series.of(10);
    assertMetric(shop.make(30, 0, 0, 0), Metric.CYCLE_SERVICE, 0);
  }

  @Test
  void backlogIsServedOldestFirst() {
    StrategyResult result = Workshop.demanding(10, 10, 10, 10).make(0, 0, 15, 25);
    // Period 1 waits 2; half of period 2 waits 1 and half waits 2; period 3 waits 1.
    assertThat(result.waiting()).containsExactly(0.25, 0.375, 0.375);
    assertMetric(result, Metric.MEAN_WAIT, 1.125);
  }

  @Test
  void openingBacklogIsServedBeforeNewDemandAndIsNotDemand() {
    Workshop shop = Workshop.demanding(10, 10);
    shop.stock = -5;
    StrategyResult result = shop.make(10, 15);
    assertMetric(result, Metric.FILL_RATE, 0.75);
    assertThat(result.waiting()).containsExactly(0.75, 0.25);
  }

  @Test
  void eachTargetIsJudgedOnItsOwnMeasure() {
    Workshop shop = Workshop.demanding(8, 8, 8, 8);
    shop.service =
        List.of(
            new ServiceTarget(Measure.ALPHA, 0.5),
            new ServiceTarget(Measure.FILL_RATE, 0.5),
            new ServiceTarget(Measure.CYCLE_FILL_RATE, 0.5),
            new ServiceTarget(Measure.GAMMA, 0.5),
            new ServiceTarget(Measure.DELTA, 0.5),
            new ServiceTarget(Measure.WITHIN, 0.9, 2),
            new ServiceTarget(Measure.WITHIN, 0.9, 1));
    // Closing net stock is 0, −2, −10, 0, and the second cycle covers periods 2 and 3.
    StrategyResult result = shop.make(8, 6, 0, 18);
    assertThat(achieved(result))
        .containsExactly(0.0, 22.0 / 32, 6.0 / 16, 20.0 / 32, 1 - 12.0 / 80, 1.0, 30.0 / 32);
    assertThat(result.items().get(0).targets())
        .extracting(ItemResult.Target::missed)
        .containsExactly(true, false, true, false, false, false, false);
  }

  @Test
  void demandThatIsNeverServedIsNotServedWithinAnyWait() {
    Workshop shop = Workshop.demanding(10, 10);
    shop.service = List.of(new ServiceTarget(Measure.WITHIN, 0.9, 5));
    StrategyResult result = shop.make(15, 0);
    assertThat(achieved(result)).containsExactly(0.75);
    assertThat(result.waiting()).containsExactly(0.75, 0.25);
  }

  @Test
  void lostSalesHaveNoMeasuresOfBacklog() {
    Workshop shop = Workshop.demanding(15, 5);
    shop.shortage = Shortage.lostSale(Series.of(4));
    StrategyResult result = shop.make(10, 5);
    assertMetric(result, Metric.FILL_RATE, 0.75);
    assertMetric(result, Metric.TOTAL_COST, 20);
    assertThat(result.metrics()).doesNotContainKeys(Metric.GAMMA, Metric.DELTA, Metric.MEAN_WAIT);
    assertThat(result.waiting()).isEmpty();
  }

  @Test
  void withoutDemandThereIsNoServiceToMeasure() {
    Workshop shop = Workshop.demanding(0, 0);
    shop.service =
        Arrays.stream(Measure.values()).map(measure -> new ServiceTarget(measure, 0.9)).toList();
    StrategyResult result = shop.make(3, 0);
    assertMetric(result, Metric.TOTAL_COST, 6);
    assertThat(result.metrics())
        .doesNotContainKeys(
            Metric.ALPHA,
            Metric.WORST_ALPHA,
            Metric.CYCLE_SERVICE,
            Metric.FILL_RATE,
            Metric.GAMMA,
            Metric.DELTA);
    assertThat(result.items().get(0).targets())
        .extracting(ItemResult.Target::achieved)
        .containsOnlyNulls();
  }
}
