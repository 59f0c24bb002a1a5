package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Item;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.Segments;
import dev.lotwise.stochastic.Sizing;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Targets and order-up-to lots on plants with every other feature. */
class ServicePropertiesTest {
  private static Study withTargets(RandomPlants plants) {
    Study study = plants.study();
    List<Item> items = new ArrayList<>();
    for (Item item : study.plant().items()) {
      ServiceTarget.Measure measure =
          item.shortage().isLost()
              ? plants.pick(
                  ServiceTarget.Measure.ALPHA,
                  ServiceTarget.Measure.FILL_RATE,
                  ServiceTarget.Measure.CYCLE_FILL_RATE)
              : plants.pick(ServiceTarget.Measure.values());
      ServiceTarget target =
          new ServiceTarget(
              measure,
              plants.pick(0.6, 0.9, 0.99),
              measure == ServiceTarget.Measure.WITHIN ? plants.pick(0, 1, 7) : 0);
      items.add(
          new Item(
              item.id(),
              item.holdingCost(),
              item.shortage(),
              plants.pick(List.of(), List.of(target), List.of(target))));
    }
    return new Study(
        study.name(),
        new Plant(study.plant().periods(), items, study.plant().lines()),
        study.forecast(),
        study.opening(),
        List.of(),
        3,
        study.seed());
  }

  private static Method method(RandomPlants plants) {
    return new Method.LossFunction(
        plants.pick(Sizing.values()),
        plants.pick(null, null, new Segments(5, Segments.Side.LOWER)),
        Solve.by(Solve.Search.DECOMPOSITION));
  }

  @Property(tries = 150, seed = "11", shrinking = ShrinkingMode.OFF)
  void aPlanPromisesAtLeastItsTargetsAndCostsAtLeastItsBound(
      @ForAll @IntRange(min = 1, max = 1_000_000) int seed) {
    RandomPlants plants = RandomPlants.small(seed, 5);
    Study study = withTargets(plants);
    try {
      Plan plan = RandomPlants.plan(study, method(plants));
      assertThat(plan.promises())
          .allMatch(promise -> promise.level() >= promise.target().level() - 1e-4);
      assertThat(plan.cost())
          .isFinite()
          .isGreaterThanOrEqualTo(plan.bound() == null ? -1e-9 : plan.bound());
    } catch (NoFeasiblePlanException none) {
      assertThat(none).hasMessageStartingWith("Plan: No feasible plan");
    } catch (IllegalArgumentException refused) {
      assertThat(refused).hasMessageContaining("quantities: order-up-to");
    }
  }

  @Property(tries = 60, seed = "12", shrinking = ShrinkingMode.OFF)
  void replanningAlwaysFindsAPlan(@ForAll @IntRange(min = 1, max = 1_000_000) int seed) {
    RandomPlants plants = RandomPlants.small(seed, 7);
    Study study = withTargets(plants);
    try {
      StrategyResult result =
          RandomPlants.run(
              study,
              method(plants),
              new Replan(plants.pick(1, 2), plants.pick(4, 7), plants.pick(0, 1, 2)));
      assertThat(result.plans()).isGreaterThan(3);
    } catch (IllegalArgumentException refused) {
      assertThat(refused).hasMessageContaining("quantities: order-up-to");
    }
  }

  @Property(tries = 150, seed = "13", shrinking = ShrinkingMode.OFF)
  void onACertainPlantLevelsCostWhatQuantitiesDo(
      @ForAll @IntRange(min = 1, max = 1_000_000) int seed) {
    RandomPlants plants = RandomPlants.small(seed, 4).certain();
    plants.lostSales = false;
    Study study = plants.study();
    try {
      StrategyResult levels =
          RandomPlants.run(
              study,
              new Method.LossFunction(
                  Sizing.ORDER_UP_TO,
                  null,
                  new Solve(Solve.Search.DECOMPOSITION, null, Solve.Effort.HIGH, null)),
              null);
      Plan quantities = RandomPlants.plan(study, new Method.LossFunction(Solve.DEFAULT));
      assertThat(levels.firstPlan().cost())
          .isCloseTo(quantities.cost(), within(1e-6 + 2e-4 * quantities.cost()));
      assertThat(levels.metrics().get(Metric.TOTAL_COST).mean())
          .isCloseTo(levels.firstPlan().cost(), within(1e-5));
    } catch (NoFeasiblePlanException none) {
      assertThatThrownBy(() -> RandomPlants.plan(study, new Method.LossFunction(Solve.DEFAULT)))
          .isInstanceOf(NoFeasiblePlanException.class);
    } catch (IllegalArgumentException refused) {
      assertThat(refused).hasMessageContaining("differ in leadTime");
    }
  }
}
