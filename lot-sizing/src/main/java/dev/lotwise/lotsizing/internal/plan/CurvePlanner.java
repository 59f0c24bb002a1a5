package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.decomposition.Decomposition;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Planner;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plans the lots of least cost under a treatment of stock and setup times. */
public final class CurvePlanner implements Planner {
  private final Treatment treatment;
  private final Solve solve;

  public CurvePlanner(Treatment treatment, Solve solve) {
    this.treatment = treatment;
    this.solve = solve;
  }

  @Override
  public Plan plan(PlanRequest request) {
    Limits limits = new Limits(solve);
    Window window =
        new Window(request, (line, period) -> treatment.setupTimes(line, period, request.seed()));
    List<ItemWindow> items = window.items();
    List<Stock> stocks = items.stream().map(treatment::stock).toList();
    List<Stock> valued =
        IntStream.range(0, items.size())
            .mapToObj(
                i ->
                    ClosingValue.added(
                        items.get(i), treatment.simplified(items.get(i), stocks.get(i))))
            .toList();
    PlanWriter writer = new PlanWriter(window, treatment, stocks, limits);
    Problem problem = window.problem(treatment, valued::get);
    Diagnosis diagnosis = new Diagnosis(window, problem);
    Optional<String> reason = diagnosis.plainReason();
    if (reason.isEmpty()) {
      Outcome outcome = Searches.run(problem, solve, limits, request.previous());
      if (outcome.best() != null) {
        return writer.plan(problem, outcome);
      }
      reason =
          Optional.of(
              request.previous() == null
                  ? diagnosis.explain(outcome, limits)
                  : "No feasible plan was found.");
    }
    if (request.previous() == null && !limits.timedOut()) {
      reason = Optional.of(reason.get() + new BestService(request, this::isFeasible).advice());
    }
    if (!request.soften()) {
      throw new NoFeasiblePlanException(reason.get());
    }
    Problem softened = window.problem(treatment, i -> Softening.of(items.get(i), valued.get(i)));
    Outcome nearest = Searches.run(softened, solve, limits, request.previous());
    if (nearest.best() == null) {
      nearest =
          Decomposition.rerun(softened, limits, null)
              .and(new Outcome(softened.idle(), Double.NEGATIVE_INFINITY));
    }
    // The first search may have missed a plan that this one finds.
    Solution strict = problem.evaluate(Objects.requireNonNull(nearest.best()).supplies());
    return strict.feasible()
        ? writer.plan(problem, new Outcome(strict, Double.NEGATIVE_INFINITY, nearest.warmStart()))
        : writer.softenedPlan(softened, nearest, reason.get());
  }

  private boolean isFeasible(PlanRequest request) {
    Window window =
        new Window(request, (line, period) -> treatment.setupTimes(line, period, request.seed()));
    Problem problem = window.problem(treatment, i -> treatment.stock(window.items().get(i)));
    return Decomposition.rerun(problem, new Limits(Solve.DEFAULT), null).best() != null;
  }
}
