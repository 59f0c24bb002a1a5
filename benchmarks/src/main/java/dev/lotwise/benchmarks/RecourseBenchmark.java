package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.lotsizing.Recourse;
import dev.lotwise.lotsizing.Risk;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Plan;
import dev.lotwise.stochastic.DemandScenarios;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The L-shaped search for quantities recourse against the extensive form, and as scenarios grow.
 */
final class RecourseBenchmark {
  private static final int SCENARIOS = 200;
  private static final Solve EXTENSIVE =
      new Solve(Solve.Search.MIP, 0.005, Solve.Effort.NORMAL, 90.0);

  private RecourseBenchmark() {}

  static void run() {
    plan(0, 5, Solve.DEFAULT);
    Table growth =
        new Table("Scenarios", "%d", "L-shaped, three seeds", "%.1f s", "Per scenario", "%.1f ms");
    for (int count = SCENARIOS / 4; count <= 4 * SCENARIOS; count *= 4) {
      int scenarios = count;
      double seconds =
          IntStream.rangeClosed(1, 3)
              .mapToDouble(seed -> plan(seed, scenarios, Solve.DEFAULT).seconds())
              .sum();
      growth.row(count, seconds, 1000 * seconds / (3 * count));
    }
    Table race =
        new Table(
            "Seed",
            "%d",
            "Extensive form",
            "%.1f s",
            "Cut short",
            "%s",
            "L-shaped",
            "%.1f s",
            "Speed-up",
            "%.1f",
            "Cost against it",
            "%+.2f%%",
            "Proven gap",
            "%.2f%%");
    for (int seed = 1; seed <= 3; seed++) {
      Timed<Plan> whole = plan(seed, SCENARIOS, EXTENSIVE);
      Timed<Plan> split = plan(seed, SCENARIOS, Solve.DEFAULT);
      double cost = split.result().cost();
      race.row(
          seed,
          whole.seconds(),
          whole.result().is(Plan.Flag.TIMED_OUT) ? "yes" : "no",
          split.seconds(),
          whole.seconds() / split.seconds(),
          SequencedBenchmark.excess(cost, whole.result().cost()),
          SequencedBenchmark.excess(cost, Objects.requireNonNull(split.result().bound())));
    }
  }

  private static Timed<Plan> plan(int seed, int scenarios, Solve solve) {
    Method method =
        new Method.TwoStage(
            new DemandScenarios.Sampled(scenarios), solve, Recourse.QUANTITIES, Risk.NEUTRAL, null);
    return Timed.of(() -> Plants.plan(Plants.of(5, 8, seed), method));
  }
}
