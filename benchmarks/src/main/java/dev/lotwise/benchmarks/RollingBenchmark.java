package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Comparison;
import dev.lotwise.experiments.Estimate;
import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.Strategy;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.rollinghorizon.Replan;
import java.util.List;
import java.util.Objects;

/** A year of weekly re-planning for 10 items, with a lookahead of 12 weeks. */
final class RollingBenchmark {
  private static final int WEEKS = 52;
  private static final int REPLICATIONS = 100;
  private static final int PAIRED = 6;
  private static final Replan WEEKLY = new Replan(1, 12, 0);

  private RollingBenchmark() {}

  static void run() {
    Study plant = Plants.of(10, WEEKS, 1);
    Experiment fast =
        Experiment.of(
            Plants.with(plant, new Method.LossFunction(Solve.DEFAULT), WEEKLY, REPLICATIONS));
    fast.run();
    double before = ResidentMemory.now();
    double one = Timed.of(() -> fast.threads(1).run()).seconds();
    double two = Timed.of(() -> fast.threads(2).run()).seconds();
    double after = ResidentMemory.now();
    Table table = new Table("Figure", "%s", "Measured", "%s");
    table.row(
        "100 replications on 1 and 2 threads",
        "%.1f s and %.1f s: %.2f times as fast".formatted(one, two, one / two));
    table.row(
        "Resident memory after 5,200 and 15,600 plans",
        "%.0f MB and %.0f MB".formatted(before, after));
    Plants.warmUp();
    Study both =
        new Study(
            plant.name(),
            plant.plant(),
            plant.forecast(),
            plant.opening(),
            List.of(
                new Strategy("fast", new Method.LossFunction(Solve.DEFAULT), WEEKLY),
                new Strategy("baseline", new Method.LossFunction(Plants.BASELINE), WEEKLY)),
            PAIRED,
            plant.seed());
    Timed<Comparison> paired = Timed.of(() -> Experiment.of(both).threads(1).run());
    double replan = one / (REPLICATIONS * WEEKS);
    double solve = paired.seconds() / (PAIRED * (WEEKS - 1) + 1) - replan;
    table.row(
        "A re-plan and a baseline solve of the same windows",
        "%.2f ms and %.0f ms: 1/%.0f".formatted(1000 * replan, 1000 * solve, solve / replan));
    Estimate difference = paired.result().difference("fast", "baseline", Metric.TOTAL_COST);
    double cost =
        Objects.requireNonNull(
                paired.result().strategy("baseline").metrics().get(Metric.TOTAL_COST))
            .mean();
    table.row(
        "Simulated cost against re-planning by the baseline, %s paired replications"
            .formatted(PAIRED),
        "%+.2f%% ± %.2f%%"
            .formatted(
                100 * difference.mean() / cost,
                100 * Objects.requireNonNull(difference.halfWidth()) / cost));
  }
}
