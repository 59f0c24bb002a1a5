package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.LotRule;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Lot;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Every method and search against an independent audit, and against brute force. */
class PlanPropertiesTest {
  private static final List<Solve> SEARCHES =
      Stream.concat(Stream.of(Solve.EXACT), Arrays.stream(Solve.Search.values()).map(Solve::by))
          .toList();

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void deterministicPlansPassTheAudit(@ForAll long seed) {
    audit(RandomPlants.small(seed, 5), "deterministic");
  }

  @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
  void lossFunctionPlansPassTheAudit(@ForAll long seed) {
    audit(RandomPlants.small(seed, 4), "loss-function");
  }

  @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
  void twoStagePlansPassTheAudit(@ForAll long seed) {
    audit(RandomPlants.small(seed, 4), "two-stage");
  }

  @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
  void robustPlansPassTheAudit(@ForAll long seed) {
    audit(RandomPlants.small(seed, 4), "robust");
  }

  @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
  void noPlanInWholeUnitsBeatsAnOptimumOrABound(@ForAll long seed) {
    RandomPlants plants = RandomPlants.tiny(seed);
    String key = plants.pick("deterministic", "loss-function", "two-stage", "robust");
    plants.randomSetups = !key.equals("two-stage");
    Study study = plants.study();
    Function<Solve, Method> method = plants.method(key, study);
    Audit audit = new Audit(study, method.apply(Solve.EXACT));
    double optimum = BruteForce.optimum(audit, RandomPlants.TINY_SUPPLY);
    for (Solve solve : SEARCHES) {
      Plan plan = planOrNull(study, method.apply(solve), Double.isFinite(optimum), solve);
      if (plan != null) {
        assertThat(optimum).as("brute force finds a plan").isFinite();
        if (isAudited(audit, plan, method.apply(solve))) {
          assertNotBeaten(plan, solve, optimum + audit.tolerance(optimum), key);
        }
      }
    }
  }

  @Property(tries = 200, seed = "6", shrinking = ShrinkingMode.OFF)
  void rulesAndGivenLotsCostWhatTheyDoAtTheMeans(@ForAll long seed) {
    RandomPlants plants = RandomPlants.small(seed, 7);
    Study study = plants.study();
    SafetyStock safety =
        plants.pick(SafetyStock.NONE, new SafetyStock.Uniform(7), new SafetyStock.Auto());
    for (LotRule rule : LotRule.values()) {
      Plan plan = RandomPlants.plan(study, new Method.Rule(rule, safety));
      assertThat(plan.lots())
          .as("no lot is a crumb of rounding")
          .allMatch(lot -> Audit.quantity(lot) > 1e-6);
      assertThat(plan.cost())
          .as(rule.key())
          .isCloseTo(Audit.costAtMeans(study, plan.lots()), within(1e-5));
      assertThat(RandomPlants.plan(study, new Method.Given(plan.lots())).cost())
          .isCloseTo(plan.cost(), within(1e-5));
      if (new Audit(study, new Method.Deterministic(safety, Solve.DEFAULT)).cost(plan.lots())
          == Audit.INFEASIBLE) {
        assertThat(plan.warnings())
            .anyMatch(text -> text.matches("The plan (overloads|runs short).*"));
      }
    }
  }

  @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF)
  void plansWithSafetyStockAreFeasibleAndCostWhatTheyDoAtTheMeans(@ForAll long seed) {
    RandomPlants plants = RandomPlants.small(seed, 5);
    Study study = plants.study();
    SafetyStock safety = plants.pick(new SafetyStock.Uniform(12), new SafetyStock.Auto());
    boolean feasible =
        planOrNull(
                study, new Method.Deterministic(SafetyStock.NONE, Solve.EXACT), false, Solve.EXACT)
            != null;
    Solve solve = SEARCHES.get(plants.random.nextInt(SEARCHES.size()));
    Method method = new Method.Deterministic(safety, solve);
    Plan plan = planOrNull(study, method, feasible, solve);
    if (plan != null) {
      assertThat(isAudited(new Audit(study, method), plan, method)).isTrue();
    }
  }

  /** The searches audit each other too: none may beat another's bound or optimum. */
  private static void audit(RandomPlants plants, String key) {
    plants.randomSetups = !key.equals("two-stage");
    Study study = plants.study();
    Function<Solve, Method> method = plants.method(key, study);
    Audit audit = new Audit(study, method.apply(Solve.EXACT));
    Map<Solve, Plan> plans = new LinkedHashMap<>();
    for (Solve solve : SEARCHES) {
      Plan plan = planOrNull(study, method.apply(solve), !plans.isEmpty(), solve);
      if (plan != null) {
        isAudited(audit, plan, method.apply(solve));
        plans.put(solve, plan);
        assertThat(plans).as("the exact search finds a plan").containsKey(Solve.EXACT);
      }
    }
    double least = plans.values().stream().mapToDouble(Plan::cost).min().orElse(0);
    plans.forEach((solve, plan) -> assertNotBeaten(plan, solve, least * (1 + 2e-6) + 1e-6, key));
  }

  /** Only a heuristic may miss a feasible plan, and then it must not deny that there is one. */
  private static Plan planOrNull(Study study, Method method, boolean feasible, Solve solve) {
    try {
      return RandomPlants.plan(study, method);
    } catch (NoFeasiblePlanException none) {
      assertThat(none)
          .hasMessageFindingMatch("line [xy] (needs|is) .*short|item [abc] is [\\d.]+ short")
          .hasMessageFindingMatch("period \\d");
      if (feasible) {
        assertThat(solve).as(none.getMessage()).isNotIn(Solve.EXACT, Solve.DEFAULT);
        assertThat(none).hasMessageContaining("none is ruled out");
      }
      return null;
    }
  }

  /** Checks feasibility, and the cost too unless the plan must label it as an approximation. */
  private static boolean isAudited(Audit audit, Plan plan, Method method) {
    assertThat(plan.lots())
        .allMatch(lot -> Audit.quantity(lot) > 0)
        .isSortedAccordingTo(Comparator.comparingInt(Lot::period));
    double cost = audit.cost(plan.lots());
    assertThat(cost).as("%s is feasible: %s", method, plan.lots()).isFinite();
    if (!(method instanceof Method.Deterministic)
        && audit.study.plant().items().stream()
            .anyMatch(
                item ->
                    item.shortage().isLost() && audit.study.forecast().of(item.id()).isRandom())) {
      assertThat(plan).matches(PlanPropertiesTest::isApproximate);
      return false;
    }
    assertThat(plan.cost())
        .as("cost of %s: %s", method, plan.lots())
        .isCloseTo(cost, within(audit.tolerance(cost)));
    return true;
  }

  static boolean isApproximate(Plan plan) {
    return plan.warnings().stream()
        .anyMatch(text -> text.matches("Lost sales of .* are approximated.*"));
  }

  private static void assertNotBeaten(Plan plan, Solve solve, double rival, String key) {
    if (plan.bound() != null) {
      assertThat(plan.bound())
          .as("%s bound of %s", key, solve)
          .isLessThanOrEqualTo(Math.min(plan.cost(), rival));
    }
    if (plan.is(Plan.Flag.OPTIMAL) || (solve.equals(Solve.EXACT) && !isApproximate(plan))) {
      assertThat(plan.cost()).as("%s optimum of %s", key, solve).isLessThanOrEqualTo(rival);
    }
    if (solve.equals(Solve.DEFAULT) && !isApproximate(plan)) {
      assertThat(plan.cost())
          .as("%s within the default gap", key)
          .isLessThanOrEqualTo(rival * 1.0001);
    }
  }
}
