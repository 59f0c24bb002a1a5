package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.lotsizing.internal.decomposition.Decomposition;
import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says why a problem has no plan: which line and period lack how much. */
public final class Diagnosis {
  public static final String OUT_OF_TIME =
      "The search reached its timeLimit before it found a plan. Raise the limit, or remove it.";

  private static final String FIX = " Allow overtime or backlog.";

  private final Window window;
  private final Problem problem;

  public Diagnosis(Window window, Problem problem) {
    this.window = window;
    this.problem = problem;
  }

  /** A reason that needs no search, if there is one. */
  public Optional<String> plainReason() {
    return unreachableDemand()
        .or(this::cumulativeOverload)
        .map(reason -> "No feasible plan: " + reason);
  }

  /** The reason why a search found nothing. */
  String explain(Outcome outcome, Limits limits) {
    if (limits.timedOut()) {
      return OUT_OF_TIME;
    }
    String lack = missingTime().orElse("the lines lack the time for all that is required.");
    if (outcome.isProvenInfeasible()) {
      return "No feasible plan: " + lack + FIX;
    }
    return "No feasible plan was found, though none is ruled out: "
        + lack
        + FIX
        + " Or search harder with solve: {effort: high}.";
  }

  private Optional<String> unreachableDemand() {
    for (int i = 0; i < problem.items().size(); i++) {
      ItemWindow item = window.items().get(i);
      List<Source> sources = problem.items().get(i).sources();
      for (int t = 0; t < (sources.isEmpty() ? item.periods() : sources.get(0).delivery()); t++) {
        double missing = problem.items().get(i).leastLevel(CycleCurves.OPENING, t);
        if (missing > 0) {
          return Optional.of(
              "item %s is %s short in period %s, before any lot can arrive. Add stock or a receipt, shorten the lead time, or allow backlog."
                  .formatted(item.item().id(), Words.number(missing), item.period(t)));
        }
      }
    }
    return Optional.empty();
  }

  /** The items that only one line makes need their run time and one setup each by every period. */
  private Optional<String> cumulativeOverload() {
    Map<String, Double> available = new HashMap<>();
    List<Bucket> buckets =
        problem.buckets().stream().sorted(Comparator.comparingInt(Bucket::period)).toList();
    for (Bucket bucket : buckets) {
      double time = available.merge(bucket.line(), bucket.limit(), Double::sum);
      double run = 0;
      double setups = 0;
      for (int i = 0; i < problem.items().size() && Double.isFinite(time); i++) {
        Need need = need(problem.items().get(i), bucket);
        run += need.run();
        setups += need.setup();
      }
      if (run + setups > time * (1 + 1e-8) + 1e-9) {
        return Optional.of(
            "by period %s, line %s needs %s hours (run %s, setups %s) and has %s: %s short."
                    .formatted(
                        bucket.period(),
                        bucket.line(),
                        Words.number(run + setups),
                        Words.number(run),
                        Words.number(setups),
                        Words.number(time),
                        Words.number(run + setups - time))
                + FIX);
      }
    }
    return Optional.empty();
  }

  private record Need(double run, double setup) {}

  private Need need(ItemProblem item, Bucket bucket) {
    double unitTime = Double.POSITIVE_INFINITY;
    double setupTime = Double.POSITIVE_INFINITY;
    int covered = item.periods();
    for (Source source : item.sources()) {
      if (!bucket.line().equals(source.line())
          || !source.usesBucket()
          || problem.firstPeriod() + source.release() > bucket.period()) {
        covered = source.delivery();
        break;
      }
      unitTime = Math.min(unitTime, source.unitTime());
      setupTime = Math.min(setupTime, source.setupTime());
    }
    double level = 0;
    for (int t = 0; t < covered && !item.stock().cyclic(); t++) {
      level = Math.max(level, item.leastLevel(CycleCurves.OPENING, t));
    }
    return level > 0 ? new Need(level * unitTime, setupTime) : new Need(0, 0);
  }

  /** Searches for the plan that needs the least time beyond the limits. */
  private Optional<String> missingTime() {
    List<Bucket> elastic =
        problem.buckets().stream()
            .map(
                bucket ->
                    Double.isInfinite(bucket.limit())
                        ? new Bucket(
                            bucket.line(),
                            bucket.period(),
                            bucket.capacity(),
                            bucket.maxOvertime(),
                            0,
                            bucket.setups())
                        : new Bucket(
                            bucket.line(),
                            bucket.period(),
                            bucket.limit(),
                            Double.POSITIVE_INFINITY,
                            1,
                            bucket.setups().asReserved()))
            .toList();
    Problem free =
        new Problem(
            problem.firstPeriod(),
            problem.items().stream().map(Diagnosis::withoutCosts).toList(),
            elastic);
    Solution nearest = Decomposition.run(free, new Limits(Solve.DEFAULT), 5).best();
    if (nearest == null) {
      return Optional.empty();
    }
    List<String> lacks =
        free.loads(nearest.supplies()).stream()
            .filter(load -> load.bucket().overtimeCost() > 0 && load.overrun() > 1e-7)
            .map(
                load ->
                    "line %s is %s hours short in period %s"
                        .formatted(
                            load.bucket().line(),
                            Words.number(load.overrun()),
                            load.bucket().period()))
            .toList();
    return lacks.isEmpty()
        ? Optional.empty()
        : Optional.of("in the nearest plan, " + Words.list(lacks, "; ") + ".");
  }

  private static ItemProblem withoutCosts(ItemProblem item) {
    List<Source> sources =
        item.sources().stream()
            .map(
                lot ->
                    new Source(
                        lot.line(),
                        lot.release(),
                        lot.delivery(),
                        lot.bucket(),
                        lot.slot(),
                        0,
                        0,
                        lot.setupTime(),
                        lot.unitTime()))
            .toList();
    return item.with(sources, item.stock().withCost((start, period) -> Polyline.ZERO));
  }
}
