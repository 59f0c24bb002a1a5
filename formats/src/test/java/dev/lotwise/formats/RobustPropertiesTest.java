package dev.lotwise.formats;

import static dev.lotwise.formats.RobustShop.robust;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.experiments.Comparison;
import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Quantity;
import dev.lotwise.experiments.Replay;
import dev.lotwise.experiments.Robustness;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class RobustPropertiesTest {
  /** The solver's tolerance, on costs of some hundreds. */
  private static final double SLACK = 1e-3;

  @Provide
  Arbitrary<RobustShop> shops() {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.of(RobustShop.KINDS))
        .as((seed, kind) -> new RobustShop(seed, kind, 4, false));
  }

  private static double cost(RobustShop shop, String strategy) {
    return Experiment.of(shop.study(strategy)).plan("it").cost();
  }

  @Property(tries = 9, seed = "1", shrinking = ShrinkingMode.OFF)
  void theGuaranteeStartsAtTheDeterministicCostAndNeverFalls(@ForAll("shops") RobustShop shop) {
    double before = cost(shop, robust(0, 0, ""));
    assertThat(before)
        .isCloseTo(
            cost(shop, "method: deterministic, solve: {search: mip, gap: 0}"), within(SLACK));
    for (double[] budgets : new double[][] {{0, 0.5}, {0.5, 1}, {2, 1}, {2, 3}}) {
      double cost = cost(shop, robust(budgets[0], budgets[1], ""));
      assertThat(cost).isGreaterThan(before - SLACK);
      before = cost;
    }
  }

  @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
  void noScenarioInTheSetCostsMoreThanTheGuaranteeOrSpills(@ForAll("shops") RobustShop shop) {
    double fixed = checkedGuarantee(shop, "");
    assertThat(checkedGuarantee(shop, ", quantities: adjustable")).isLessThanOrEqualTo(fixed);
  }

  private static double checkedGuarantee(RobustShop shop, String more) {
    Study study = shop.study(robust(1.5, 1.5, more + ", worstCase: true"));
    Experiment experiment = Experiment.of(study).threads(1);
    Comparison comparison = experiment.run();
    Plan plan = comparison.strategy("it").firstPlan();
    var parts = new ArrayList<>(RobustShop.demands(study, t -> 1.5));
    parts.addAll(RobustShop.times(study, plan, 1.5));
    Robustness.WorstCase worst = Objects.requireNonNull(comparison.robustness().get(0).worstCase());
    assertThat(worst.cost()).isLessThan(plan.cost() + SLACK);
    assertThat(worst.spills()).isFalse();
    Random random = new Random(shop.seed());
    for (int draw = 0; draw < 150; draw++) {
      Map<Quantity, Double> scenario = new HashMap<>();
      parts.forEach(part -> scenario.putAll(part.get(random.nextInt(part.size()))));
      Replay replay = experiment.replay(plan, scenario);
      assertThat(replay.cost()).isLessThan((worst.exact() ? worst.cost() : plan.cost()) + SLACK);
      assertThat(replay.spills()).isFalse();
    }
    return plan.cost();
  }

  @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
  void theWorstDemandsAreThoseOfEnumeration(@ForAll("shops") RobustShop any, @ForAll boolean lost) {
    RobustShop shop = new RobustShop(any.seed(), any.setups(), 4, lost);
    List<Double> budgets = List.of(0.5, 1.5, 2.0, 2.5);
    Study study =
        shop.study("method: deterministic, worstCase: {" + RobustShop.set(budgets, 0) + "}");
    Experiment experiment = Experiment.of(study).threads(1);
    Comparison comparison = experiment.run();
    Plan plan = comparison.strategy("it").firstPlan();
    double atMeans = experiment.replay(plan, Map.of()).cost();
    double expected = atMeans;
    for (List<Map<Quantity, Double>> item : RobustShop.demands(study, budgets::get)) {
      expected += dearest(experiment, plan, item) - atMeans;
    }
    Robustness.WorstCase worst = Objects.requireNonNull(comparison.robustness().get(0).worstCase());
    assertThat(worst.exact()).isTrue();
    assertThat(worst.cost()).isCloseTo(expected, within(1e-6));
    assertThat(experiment.replay("it", worst.values()).cost()).isEqualTo(worst.cost());
  }

  @Property(tries = 9, seed = "4", shrinking = ShrinkingMode.OFF)
  void theWorstTimesAreThoseOfEnumeration(@ForAll("shops") RobustShop any) {
    RobustShop shop = new RobustShop(any.seed(), any.setups(), 2, false);
    Study study = shop.study(robust(0, 1.5, ", worstCase: true"));
    Experiment experiment = Experiment.of(study).threads(1);
    Comparison comparison = experiment.run();
    Plan plan = comparison.strategy("it").firstPlan();
    double dearest =
        dearest(experiment, plan, RobustShop.combinations(RobustShop.times(study, plan, 1.5)));
    assertThat(plan.cost()).isCloseTo(dearest, within(SLACK));
    assertThat(Objects.requireNonNull(comparison.robustness().get(0).worstCase()).cost())
        .isCloseTo(dearest, within(1e-6));
  }

  private static double dearest(Experiment experiment, Plan plan, List<Map<Quantity, Double>> all) {
    return all.stream()
        .mapToDouble(given -> experiment.replay(plan, given).cost())
        .max()
        .orElseThrow();
  }
}
