package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.model.Plan;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;

/** The proven gap, the time and the memory of the decomposition on large plants. */
final class ScaleBenchmark {
  private ScaleBenchmark() {}

  static void run() {
    Plants.warmUp();
    Table table =
        new Table(
            "Plant",
            "%s",
            "Time, median",
            "%.2f s",
            "Times the first",
            "%.1f",
            "Proven gap, worst",
            "%.3f%%",
            "Peak resident memory",
            "%.0f MB");
    double first = 0;
    for (int[] size : new int[][] {{100, 26}, {1000, 52}}) {
      List<Timed<Plan>> runs =
          LongStream.rangeClosed(1, 3)
              .mapToObj(seed -> Plants.of(size[0], size[1], seed))
              .map(
                  study ->
                      Timed.of(
                          () -> Plants.plan(study, new Method.LossFunction(Plants.DECOMPOSITION))))
              .toList();
      double seconds = Timed.median(runs.stream().mapToDouble(Timed::seconds));
      first = first == 0 ? seconds : first;
      double gap =
          runs.stream()
              .mapToDouble(
                  run -> 1 - Objects.requireNonNull(run.result().bound()) / run.result().cost())
              .max()
              .orElseThrow();
      table.row(
          size[0] + " by " + size[1], seconds, seconds / first, 100 * gap, ResidentMemory.peak());
    }
  }
}
