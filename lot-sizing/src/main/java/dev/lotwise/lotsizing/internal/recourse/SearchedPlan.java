package dev.lotwise.lotsizing.internal.recourse;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopPlanner;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import java.util.function.BiFunction;

/** Fixed lots from a search of a model's own, with the bound that it proved. */
final class SearchedPlan {
  private final PlanRequest request;
  private final Plan plan;
  private Found found = Found.NOTHING;

  SearchedPlan(
      PlanRequest request, Sample sample, Solve solve, BiFunction<Shop, Limits, Found> search) {
    this.request = request;
    plan =
        new ShopPlanner(sample.treatment(), solve, search.andThen(result -> found = result))
            .plan(request);
  }

  Plan plan() {
    return plan;
  }

  /** The plan with the model's own cost, and its bound unless the model was a cautious stand-in. */
  Plan costing(double cost) {
    return Stages.costed(
        request, plan, cost, Stages.isExact(request) ? found.bound() : Double.NEGATIVE_INFINITY);
  }
}
