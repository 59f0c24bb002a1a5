package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Series;
import dev.lotwise.stochastic.Sizing;
import java.util.List;
import java.util.stream.LongStream;

/** The shortest path against the extended MIP, for one item's order-up-to plan over 120 periods. */
final class StaticDynamicBenchmark {
  private static final Method PATH =
      new Method.LossFunction(Sizing.ORDER_UP_TO, null, Solve.DEFAULT);
  private static final Method MIP =
      new Method.LossFunction(
          Sizing.ORDER_UP_TO, null, new Solve(Solve.Search.MIP, 1e-4, null, null));

  private StaticDynamicBenchmark() {}

  static void run() {
    LongStream.rangeClosed(1, 20).forEach(seed -> Plants.plan(unlimited(120, -seed), PATH));
    Plants.plan(unlimited(20, 0), MIP);
    Table table =
        new Table(
            "Seed",
            "%s",
            "Shortest path",
            "%.0f ms",
            "Extended MIP to 0.01%",
            "%.1f s",
            "Speed-up",
            "%.0f",
            "Cost against the MIP's",
            "%+.4f%%");
    for (int seed = 1; seed <= 3; seed++) {
      Study study = unlimited(120, seed);
      Timed<Plan> path = Timed.medianOf(3, () -> Plants.plan(study, PATH));
      Timed<Plan> mip = Timed.of(() -> Plants.plan(study, MIP));
      table.row(
          seed,
          1000 * path.seconds(),
          mip.seconds(),
          mip.seconds() / path.seconds(),
          100 * (path.result().cost() / mip.result().cost() - 1));
    }
  }

  private static Study unlimited(int periods, long seed) {
    Study study = Plants.of(1, periods, seed);
    Line line =
        new Line("line", Series.UNLIMITED, Overtime.NONE, study.plant().lines().get(0).makes());
    return new Study(
        study.name(),
        new Plant(periods, study.plant().items(), List.of(line)),
        study.forecast(),
        study.opening(),
        List.of(),
        1,
        seed);
  }
}
