package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The optimal (s,S) policy over 52 periods, against the baseline MIP on 10 items by 12 periods. */
final class PolicyBenchmark {
  private static final int PERIODS = 52;
  private static final int SEEDS = 20;
  private static final int RUNS = 21;

  private PolicyBenchmark() {}

  static void run() {
    Plants.warmUp();
    double baseline =
        Timed.median(
            IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Plants.of(10, 12, seed))
                .map(
                    study ->
                        Timed.of(
                            () -> Plants.plan(study, new Method.LossFunction(Plants.BASELINE))))
                .mapToDouble(Timed::seconds));
    Table table =
        new Table(
            "Demand",
            "%s",
            "Setup cost",
            "%.0f",
            "Policy, median",
            "%.1f ms",
            "Baseline, median",
            "%.2f s",
            "Baseline ÷ policy",
            "%.0f");
    Series means =
        Series.of(
            IntStream.rangeClosed(1, PERIODS)
                .mapToDouble(period -> 100 * (1 + 0.4 * Math.sin(2 * Math.PI * period / 13)))
                .toArray());
    Method method = new Method.DynamicProgramming();
    for (Uncertain demand :
        List.of(Uncertain.withCv(Distribution.NORMAL, means, 0.3), Uncertain.poisson(means))) {
      for (double setupCost : new double[] {450, 5000}) {
        Study study = study(demand, setupCost);
        double seconds = Timed.medianOf(RUNS, () -> Plants.plan(study, method)).seconds();
        String family = demand.distribution().name().toLowerCase(Locale.ROOT);
        table.row(family, setupCost, 1000 * seconds, baseline, baseline / seconds);
      }
    }
  }

  private static Study study(Uncertain demand, double setupCost) {
    Item item = new Item("item", Series.of(1), Shortage.backlog(Series.of(19)), List.of());
    Routing routing =
        new Routing("item", Series.of(1), Series.ZERO, Series.of(setupCost), Uncertain.ZERO, 0);
    Line line = new Line("line", Series.UNLIMITED, Overtime.NONE, List.of(routing));
    return new Study(
        "One item",
        new Plant(PERIODS, List.of(item), List.of(line)),
        new Forecast(Map.of("item", demand)),
        State.opening(Map.of(), List.of()),
        List.of(),
        1,
        1);
  }
}
