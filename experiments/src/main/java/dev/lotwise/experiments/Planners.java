package dev.lotwise.experiments;

import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.internal.deterministic.GivenPlanner;
import dev.lotwise.lotsizing.internal.deterministic.MeanTreatment;
import dev.lotwise.lotsizing.internal.deterministic.Reserve;
import dev.lotwise.lotsizing.internal.deterministic.RulePlanner;
import dev.lotwise.lotsizing.internal.plan.CurvePlanner;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Planner;
import dev.lotwise.model.Plant;
import dev.lotwise.robust.internal.BudgetTreatment;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.Sizing;
import dev.lotwise.stochastic.internal.ExactBeliefs;
import dev.lotwise.stochastic.internal.ExpectedTreatment;
import dev.lotwise.stochastic.internal.SampledBeliefs;
import dev.lotwise.stochastic.internal.policy.DynamicPlanner;
import dev.lotwise.stochastic.internal.policy.StationaryPlanner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planner behind each method. */
final class Planners {
  private Planners() {}

  static Planner of(Strategy strategy, Plant plant) {
    return YieldPlanners.areNeededFor(plant) ? YieldPlanners.of(strategy) : of(strategy);
  }

  /** For a plant without scrap. */
  static Planner of(Strategy strategy) {
    Method method = strategy.method();
    if (method instanceof Method.Given given) {
      return following(given.lots());
    }
    if (method instanceof Method.Deterministic deterministic) {
      return BufferedPlanner.of(
          deterministic.buffer(),
          new ClippedMoments(
              new CurvePlanner(
                  new MeanTreatment(reserve(deterministic.safetyStock(), strategy.replan())),
                  deterministic.solve())));
    }
    if (method instanceof Method.Rule rule) {
      return new ClippedMoments(
          new RulePlanner(rule.rule(), reserve(rule.safetyStock(), strategy.replan())));
    }
    if (method instanceof Method.LossFunction lossFunction) {
      return new CurvePlanner(
          new ExpectedTreatment(new ExactBeliefs(), lossFunction.sizing(), lossFunction.segments()),
          lossFunction.solve());
    }
    if (method instanceof Method.TwoStage twoStage) {
      return new CurvePlanner(
          new ExpectedTreatment(new SampledBeliefs(twoStage.scenarios()), Sizing.FIXED, null),
          twoStage.solve());
    }
    if (method instanceof Method.Robust robust) {
      return new ClippedMoments(
          new CurvePlanner(
              new BudgetTreatment(robust.deviation(), robust.demandBudget(), robust.timeBudget()),
              robust.solve()));
    }
    if (method instanceof Method.DynamicProgramming) {
      return new DynamicPlanner(strategy.replan() != null);
    }
    if (method instanceof Method.ReorderPoint rule) {
      return StationaryPlanner.reorderPoint(rule.levels(), Planners::following);
    }
    if (method instanceof Method.BaseStock rule) {
      return StationaryPlanner.baseStock(rule.levels(), Planners::following);
    }
    return ((Method.Custom) method).planner();
  }

  private static Planner following(List<Lot> lots) {
    return new ClippedMoments(new GivenPlanner(lots));
  }

  private static Reserve reserve(SafetyStock safetyStock, @Nullable Replan replan) {
    return replan == null
        ? new Reserve(safetyStock, 1, 0)
        : new Reserve(safetyStock, replan.every(), replan.freeze());
  }
}
