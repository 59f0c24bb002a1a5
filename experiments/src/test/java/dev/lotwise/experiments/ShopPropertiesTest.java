package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.deterministic.MeanTreatment;
import dev.lotwise.lotsizing.internal.deterministic.Reserve;
import dev.lotwise.lotsizing.internal.formulation.MipSearches;
import dev.lotwise.lotsizing.internal.formulation.ShopFormulation;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Reformulation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Setups;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.stochastic.DemandScenarios;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded shops of every kind. Run more of them with {@code -Dlotwise.shops=N}. */
class ShopPropertiesTest {
  private static final int SEEDS = Integer.getInteger("lotwise.shops", 12);
  private static final MeanTreatment MEANS = new MeanTreatment(new Reserve(SafetyStock.NONE, 1, 0));

  private static Study with(Study study, Method method, Replan replan) {
    return study.withStrategies(List.of(new Strategy("it", method, replan)));
  }

  /** Runs a check on every seeded shop that has a plan, and lists the seeds on which it fails. */
  private static void forShops(Setups.Kind kind, int seeds, double cv, Consumer<Study> check) {
    List<String> failures = new ArrayList<>();
    int feasible = 0;
    for (int seed = 0; seed < seeds; seed++) {
      try {
        check.accept(RandomShops.of(seed, kind, cv));
        feasible++;
      } catch (NoFeasiblePlanException none) {
        assertThat(none).hasMessageContaining("No feasible plan:");
      } catch (AssertionError | RuntimeException failure) {
        failures.add("seed " + seed + ": " + failure.toString().replaceAll("\\s+", " "));
      }
    }
    assertThat(failures).isEmpty();
    assertThat(feasible).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void aCertainPlanIsOnTimeAndCostsWhatWasPlanned(Setups.Kind kind) {
    forShops(
        kind,
        SEEDS,
        0,
        shop -> {
          Study study = with(shop, new Method.Deterministic(SafetyStock.NONE, Solve.EXACT), null);
          StrategyResult result = Experiment.of(study).run().strategy("it");
          Plan plan = result.firstPlan();
          assertThat(result.metrics().get(Metric.TOTAL_COST).mean())
              .as("simulated")
              .isCloseTo(plan.cost(), within(1e-6 * (1 + plan.cost())));
          assertThat(plan.is(Plan.Flag.OPTIMAL)).as("optimal at %s", plan.cost()).isTrue();
          assertOnTime(study, plan);
          Estimate overflow = result.metrics().get(Metric.OVERFLOW);

          assertThat(overflow == null ? 0 : overflow.mean()).as("overflow").isLessThan(1e-6);
        });
  }

  /** Every period makes exactly what the plan has for it. */
  private static void assertOnTime(Study study, Plan plan) {
    Map<String, Double> missing = new TreeMap<>();
    plan.lots()
        .forEach(
            lot ->
                missing.merge(
                    lot.period() + lot.line() + lot.item(), lot.size().quantityAt(0), Double::sum));
    for (TraceEvent event : Experiment.of(study).trace("it", 1)) {
      if (event.kind() == TraceEvent.Kind.OUTPUT) {
        missing.merge(event.period() + event.line() + event.item(), -event.quantity(), Double::sum);
      } else if (event.kind() == TraceEvent.Kind.BACKLOG) {
        assertThat(study.plant().items())
            .as("short")
            .noneMatch(item -> item.id().equals(event.item()) && item.mustBeCovered());
      }
    }
    missing.values().removeIf(quantity -> Math.abs(quantity) < 1e-6);
    assertThat(missing).as("late").isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void noReformulationCutsOffTheOptimumAndEachRaisesTheBound(Setups.Kind kind) {
    forShops(
        kind,
        SEEDS / 2,
        0,
        study -> {
          Shop shop =
              new Shop(
                  PlanRequest.once(study.plant(), study.forecast(), study.opening(), 1), MEANS);
          Found plain = optimum(shop, Set.of());
          for (Set<Reformulation> added :
              List.<Set<Reformulation>>of(
                  EnumSet.allOf(Reformulation.class),
                  EnumSet.complementOf(EnumSet.of(Reformulation.FACILITY_LOCATION)),
                  EnumSet.complementOf(
                      EnumSet.of(Reformulation.FACILITY_LOCATION, Reformulation.SHORTEST_PATH)))) {
            Found tight = optimum(shop, added);
            assertThat(tight.best() == null)
                .as("infeasible with %s", added)
                .isEqualTo(plain.best() == null);
            if (plain.best() != null) {
              assertThat(tight.objective())
                  .as("%s", added)
                  .isCloseTo(plain.objective(), within(1e-5 * (1 + plain.objective())));
              assertThat(tight.bound())
                  .as("bound of %s", added)
                  .isCloseTo(plain.objective(), within(1e-5 * (1 + plain.objective())));
              assertThat(rootBound(shop, added))
                  .as("root of %s", added)
                  .isGreaterThan(rootBound(shop, Set.of()) - 1e-4);
            }
          }
        });
  }

  private static Found optimum(Shop shop, Set<Reformulation> added) {
    Limits limits = new Limits(Solve.EXACT);
    return new MipSearches(new ShopFormulation(shop, added, limits), limits, 0).branchAndCut(1);
  }

  private static double rootBound(Shop shop, Set<Reformulation> added) {
    return new ShopFormulation(shop, added, Limits.none()).rootBound();
  }

  @ParameterizedTest
  @EnumSource
  void theExpectedCostOfAPlanIsItsSimulatedMean(Setups.Kind kind) {
    forShops(
        kind,
        SEEDS / 4,
        0.3,
        shop -> {
          Study study =
              with(shop, new Method.LossFunction(Solve.DEFAULT), null).withReplications(2000);
          StrategyResult result = Experiment.of(study).run().strategy("it");
          Estimate cost = result.metrics().get(Metric.TOTAL_COST);
          assertThat(cost.mean())
              .isCloseTo(result.firstPlan().cost(), within(4 * cost.halfWidth() / 1.96 + 1e-6));
        });
  }

  @ParameterizedTest
  @EnumSource
  void replanningACertainShopToItsHorizonKeepsTheOptimum(Setups.Kind kind) {
    forShops(
        kind,
        SEEDS / 4,
        0,
        shop -> {
          Method exact = new Method.Deterministic(SafetyStock.NONE, Solve.EXACT);
          double optimum = Experiment.of(with(shop, exact, null)).plan("it").cost();
          for (int freeze = 0; freeze <= 1; freeze++) {
            StrategyResult result =
                Experiment.of(with(shop, exact, new Replan(1, 9, freeze))).run().strategy("it");
            assertThat(result.softenedPlans()).as("softened, freeze %s", freeze).isZero();
            assertThat(result.metrics().get(Metric.TOTAL_COST).mean())
                .as("freeze %s", freeze)
                .isCloseTo(optimum, within(1e-5 * (1 + optimum)));
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodAndSearchGetsThroughARollingHorizon(Setups.Kind kind) {
    List<Solve.Search> searches =
        List.of(
            Solve.Search.AUTO,
            Solve.Search.LP_AND_FIX,
            Solve.Search.RELAX_AND_FIX,
            Solve.Search.FIX_AND_OPTIMIZE);
    int[] turn = {kind.key().length()};
    forShops(
        kind,
        SEEDS / 4,
        0.4,
        shop -> {
          Solve solve = Solve.by(searches.get(turn[0] % 4));
          List<Method> methods =
              List.of(
                  new Method.Deterministic(new SafetyStock.Auto(), solve),
                  new Method.TwoStage(new DemandScenarios.Sampled(10), solve),
                  new Method.Robust(1, 1, 1, solve));
          Study study =
              with(shop, methods.get(turn[0]++ % 3), new Replan(1, 3, 1)).withReplications(2);
          assertThat(Experiment.of(study).run().strategy("it").plans())
              .isEqualTo(2L * (shop.plant().periods() - 1));
        });
  }
}
