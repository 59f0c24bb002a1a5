package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Plan;
import java.util.ArrayList;
import java.util.List;

/** The decomposition against the MIP, on the loss-function model. */
final class SearchBenchmark {
  private static final int SEEDS = 20;

  private SearchBenchmark() {}

  private record Pair(Timed<Plan> baseline, Timed<Plan> decomposition) {
    double excess() {
      return 100 * (decomposition.result().cost() / baseline.result().cost() - 1);
    }
  }

  static void run() {
    Plants.warmUp();
    Table table =
        new Table(
            "Plant",
            "%s",
            "Baseline, median",
            "%.2f s",
            "Decomposition, median",
            "%.1f ms",
            "Speed-up, median",
            "%.0f",
            "Cost, mean",
            "%+.2f%%",
            "Cost, worst",
            "%+.2f%%");
    compare(table, 5, 8);
    compare(table, 10, 12);
    compare(table, 20, 20);
  }

  private static void compare(Table table, int items, int periods) {
    List<Pair> pairs = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      Study study = Plants.of(items, periods, seed);
      pairs.add(
          new Pair(
              Timed.of(() -> Plants.plan(study, new Method.LossFunction(Plants.BASELINE))),
              Timed.medianOf(
                  3, () -> Plants.plan(study, new Method.LossFunction(Plants.DECOMPOSITION)))));
    }
    table.row(
        items + " by " + periods,
        Timed.median(pairs.stream().mapToDouble(pair -> pair.baseline().seconds())),
        1000 * Timed.median(pairs.stream().mapToDouble(pair -> pair.decomposition().seconds())),
        Timed.median(
            pairs.stream()
                .mapToDouble(pair -> pair.baseline().seconds() / pair.decomposition().seconds())),
        pairs.stream().mapToDouble(Pair::excess).average().orElseThrow(),
        pairs.stream().mapToDouble(Pair::excess).max().orElseThrow());
  }
}
