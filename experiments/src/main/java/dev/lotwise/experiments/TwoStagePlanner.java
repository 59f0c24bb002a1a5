package dev.lotwise.experiments;

import dev.lotwise.lotsizing.internal.plan.CurvePlanner;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.recourse.TwoStageModel;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopPlanner;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Planner;
import dev.lotwise.model.Plant;
import dev.lotwise.stochastic.internal.sample.SampledPlanner;
import java.util.List;

/** The planner of {@code method: two-stage}. Threads share it. */
final class TwoStagePlanner implements Planner {
  private final SampledPlanner planner;

  TwoStagePlanner(Method.TwoStage method) {
    planner =
        new SampledPlanner(
            method.scenarios(),
            (request, sample) -> {
              Planner engine =
                  Shop.isNeededFor(request.plant())
                      ? new ShopPlanner(sample.treatment(), method.solve())
                      : new CurvePlanner(sample.treatment(), method.solve());
              Plan plan = engine.plan(request);
              return new TwoStageModel.Solved() {
                @Override
                public Plan plan() {
                  return plan;
                }

                @Override
                public double[] costs(List<Realisation> scenarios) {
                  throw new UnsupportedOperationException("Curves have no cost by scenario");
                }
              };
            });
  }

  /** Why a method cannot plan a plant, a sentence for each reason. */
  static List<String> refusals(Method.TwoStage method, Plant plant, Forecast forecast) {
    return method.equals(new Method.TwoStage(method.scenarios(), method.solve()))
        ? List.of()
        : List.of("risk, certificate and a recourse other than stock are not supported yet.");
  }

  @Override
  public Plan plan(PlanRequest request) {
    return new Derated(planner).plan(request);
  }
}
