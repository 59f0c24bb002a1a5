package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Lot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels against closed forms, on one item whose runs are forced into known periods. */
class DynamicSafetyStockLevelsTest {
  /** The paths of a first plan at normal effort. */
  private static final int PATHS = 20_000;

  @TempDir Path folder;

  private List<Lot> lots(String plant) throws IOException {
    String text = "lotwise: 1\n" + plant + "strategies: [{name: D, method: dynamic-safety-stock}]";
    Study study = Studies.read(Files.writeString(folder.resolve("study.yaml"), text));
    return Experiment.of(study).plan("D").lots();
  }

  private static double level(Lot lot) {
    return ((Lot.OrderUpTo) lot.size()).level();
  }

  /** Runs in periods 1, 2 and 4 of 6, for exponential demand with a mean of 100. */
  private List<Lot> gapsOfOneTwoAndThree(String target) throws IOException {
    List<Lot> lots =
        lots(
            """
            periods: 6
            items:
              - {id: a, demand: {distribution: gamma, mean: 100, cv: 1}, holdingCost: 1, service: {%s}}
            lines:
              - {id: l, makes: [{item: a, setupCost: [1, 1, 5000, 1, 5000, 5000]}]}
            """
                .formatted(target));
    assertThat(lots).extracting(Lot::period).containsExactly(1, 2, 4);
    return lots;
  }

  /** P(X > s) for a sum of so many exponentials with mean 1. */
  private static double erlangTail(int terms, double s) {
    double sum = 0;
    double term = Math.exp(-s);
    for (int k = 1; k <= terms; k++) {
      sum += term;
      term *= s / k;
    }
    return sum;
  }

  @Test
  void anAlphaLevelIsTheQuantileOfTheDemandInItsGap() throws IOException {
    List<Lot> lots = gapsOfOneTwoAndThree("alpha: 0.98");
    // Four standard errors of a share. A normal's level would leave a tail of 0.047 for one period.
    double tolerance = 4 * Math.sqrt(0.02 * 0.98 / PATHS);
    for (int gap = 1; gap <= 3; gap++) {
      assertThat(erlangTail(gap, level(lots.get(gap - 1)) / 100))
          .isCloseTo(0.02, within(tolerance));
    }
  }

  @Test
  void aFillRateLevelLeavesItsShareOfTheGapsDemandShort() throws IOException {
    List<Lot> lots = gapsOfOneTwoAndThree("fillRate: 0.95");
    for (int gap = 1; gap <= 3; gap++) {
      double s = level(lots.get(gap - 1)) / 100;
      double loss = gap * erlangTail(gap + 1, s) - s * erlangTail(gap, s);
      // An Erlang's excess over any level has a mean of at most gap, so E[short²] ≤ 2·gap·loss.
      double tolerance = 4 * Math.sqrt(2 * gap * loss / PATHS);
      assertThat(loss).isCloseTo(0.05 * gap, within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"alpha: 0.98", "fillRate: 0.99"})
  void longerGapsGetMoreSafetyStock(String target) throws IOException {
    List<Lot> lots = gapsOfOneTwoAndThree(target);
    assertThat(level(lots.get(1)) - 200).isGreaterThan(level(lots.get(0)) - 100);
    assertThat(level(lots.get(2)) - 300).isGreaterThan(level(lots.get(1)) - 200);
  }

  /**
   * One order of 100 comes at a uniform time in 40 hours, and each run lasts from hour 10 to 30.
   * With m lacking at the start, closed depletion leaves m·30/40 short, and open m·10/40 +
   * 0.2·m²/80.
   */
  @ParameterizedTest
  @CsvSource({"closed, 0.75, 0", "open, 0.25, 0.0025"})
  void aLevelLastsUntilTheNextRunCanServe(String depletion, double linear, double square)
      throws IOException {
    List<Lot> lots =
        lots(
            """
            periods: 30
            orders: {perPeriod: 1, depletion: %s}
            items:
              - {id: a, demand: 100, initialStock: 90, holdingCost: 1, service: {fillRate: 0.9}}
            lines:
              - {id: l, capacity: 40, makes: [{item: a, unitTime: 0.2, setupTime: 10}]}
            """
                .formatted(depletion));
    assertThat(lots).hasSize(30);
    for (Lot lot : lots.subList(10, 20)) {
      double lacking = 200 - level(lot);
      // Four standard errors of a shortage of at most 31, and 1/30 for the first cycle's share.
      double tolerance = 4 * 31 / 2.0 / Math.sqrt(PATHS) + 10.0 / 30;
      assertThat(linear * lacking + square * lacking * lacking).isCloseTo(10, within(tolerance));
    }
  }

  /** E(X − level)⁺ for the demand of so many periods, each Erlang with 16 terms and mean 100. */
  private static double loss(int periods, double level) {
    int terms = 16 * periods;
    return 100 * periods * erlangTail(terms + 1, level / 6.25)
        - level * erlangTail(terms, level / 6.25);
  }

  /**
   * One order in each period, and an instant run after a share u of it. A lot meets its own
   * period's order with chance 1 − u, and the next one's with chance u.
   */
  @ParameterizedTest
  @CsvSource({"open, 10", "closed, 10", "open, 30"})
  void aLaterRunNeedsAHigherLevelOfTheLotBefore(String depletion, int setupTime)
      throws IOException {
    assertThat(loss(1, 113.3)).as("what the opening stock leaves short").isCloseTo(5, within(0.1));
    List<Lot> lots =
        lots(
            """
            periods: 8
            orders: {perPeriod: 1, depletion: %s}
            items:
              - id: a
                demand: {distribution: gamma, mean: 100, cv: 0.25}
                initialStock: 113.3
                holdingCost: 1
                service: {fillRate: 0.95}
            lines:
              - {id: l, capacity: 40, makes: [{item: a, unitTime: 0.000001, setupTime: %d}]}
            """
                .formatted(depletion, setupTime));
    assertThat(lots).extracting(Lot::period).startsWith(1, 2, 3, 4, 5, 6);
    double share = setupTime / 40.0;
    for (Lot lot : lots.subList(1, 5)) {
      double own = loss(1, level(lot));
      double shortage = (1 - share) * own + share * (loss(2, level(lot)) - own);
      // A shortage that occurs has a mean below 40, so E[short²] ≤ 2 · 40 · 5.
      assertThat(shortage).isCloseTo(5, within(4 * Math.sqrt(2.0 * 40 * 5 / PATHS)));
    }
  }

  @Test
  void theSafetyStockOfALongerGapIsWeighedAgainstASetup() throws IOException {
    // At mean demand a second run saves holding 100, less than its setup. At the quantiles 391 and
    // 583 of one and two periods it saves (483 + 383) − 2 · 291 = 284, which is more.
    String plant =
        """
        periods: 2
        items:
          - {id: a, demand: %s, holdingCost: 1, service: {alpha: 0.98}}
        lines:
          - {id: l, makes: [{item: a, setupCost: 150}]}
        """;
    assertThat(lots(plant.formatted("100")))
        .extracting(DynamicSafetyStockLevelsTest::level)
        .containsExactly(200.0);
    assertThat(lots(plant.formatted("{distribution: gamma, mean: 100, cv: 1}"))).hasSize(2);
  }
}
