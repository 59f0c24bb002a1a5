package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.stochastic.DemandScenarios;
import dev.lotwise.stochastic.Sampling;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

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
        Plants.plan(
            Plants.of(10, 12, -seed),
            method(seed % 2 == 0 ? FEW : MANY, sampling, Plants.DECOMPOSITION));
      }
    }
    Table table =
        new Table(
            "Search",
            "%s",
            "Sampling",
            "%s",
            "50 scenarios, mean",
            "%.1f ms",
            "1,000 scenarios, mean",
            "%.1f ms",
            "Ratio of means",
            "%.2f",
            "Ratio, median",
            "%.2f",
            "Ratio, worst",
            "%.2f");
    for (Sampling sampling : Sampling.values()) {
      compare(table, Solve.DEFAULT, sampling);
    }
    compare(table, Plants.DECOMPOSITION, Sampling.MONTE_CARLO);
  }

  private static void compare(Table table, Solve solve, Sampling sampling) {
    double[] few = new double[SEEDS];
    double[] many = new double[SEEDS];
    for (int k = 0; k < SEEDS; k++) {
      Study study = Plants.of(10, 12, k + 1);
      few[k] = milliseconds(study, method(FEW, sampling, solve));
      many[k] = milliseconds(study, method(MANY, sampling, solve));
    }
    double[] ratios = IntStream.range(0, SEEDS).mapToDouble(k -> many[k] / few[k]).toArray();
    table.row(
        word(solve.search()),
        word(sampling),
        StatUtils.mean(few),
        StatUtils.mean(many),
        StatUtils.mean(many) / StatUtils.mean(few),
        Timed.median(Arrays.stream(ratios)),
        StatUtils.max(ratios));
  }

  private static double milliseconds(Study study, Method method) {
    return 1000 * Timed.medianOf(RUNS, () -> Plants.plan(study, method)).seconds();
  }

  private static Method method(int scenarios, Sampling sampling, Solve solve) {
    return new Method.TwoStage(new DemandScenarios.Sampled(scenarios, sampling), solve);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
