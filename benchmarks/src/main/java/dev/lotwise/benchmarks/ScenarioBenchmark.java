package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.stochastic.DemandScenarios;
import dev.lotwise.stochastic.Sampling;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** How the time of a two-stage plan with stock recourse grows with its scenarios. */
final class ScenarioBenchmark {
  private static final int SEEDS = 20;
  private static final int RUNS = 5;
  private static final int FEW = 50;
  private static final int MANY = 1000;

  private ScenarioBenchmark() {}

  static void run() {
    for (int seed = 1; seed <= 100; seed++) {
      for (Sampling sampling : Sampling.values()) {
        Plants.plan(Plants.of(10, 12, -seed), method(seed % 2 == 0 ? FEW : MANY, sampling));
      }
    }
    Table table =
        new Table(
            "Sampling",
            "%s",
            "50 scenarios, median",
            "%.1f ms",
            "1,000 scenarios, median",
            "%.1f ms",
            "Ratio, median",
            "%.2f",
            "Ratio, worst",
            "%.2f");
    for (Sampling sampling : Sampling.values()) {
      double[] few = new double[SEEDS];
      double[] many = new double[SEEDS];
      for (int k = 0; k < SEEDS; k++) {
        Study study = Plants.of(10, 12, k + 1);
        few[k] = Timed.medianOf(RUNS, () -> Plants.plan(study, method(FEW, sampling))).seconds();
        many[k] = Timed.medianOf(RUNS, () -> Plants.plan(study, method(MANY, sampling))).seconds();
      }
      double[] ratios = IntStream.range(0, SEEDS).mapToDouble(k -> many[k] / few[k]).toArray();
      table.row(
          sampling.name().toLowerCase(Locale.ROOT).replace('_', '-'),
          1000 * Timed.median(Arrays.stream(few)),
          1000 * Timed.median(Arrays.stream(many)),
          Timed.median(Arrays.stream(ratios)),
          Arrays.stream(ratios).max().orElseThrow());
    }
  }

  private static Method method(int scenarios, Sampling sampling) {
    return new Method.TwoStage(new DemandScenarios.Sampled(scenarios, sampling), Solve.DEFAULT);
  }
}
