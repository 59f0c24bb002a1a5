package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.ItemResult;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Simulated service against its target, for fixed plans of 50 plants under each distribution. */
final class ServiceBenchmark {
  private static final int PLANTS = 50;
  private static final int REPLICATIONS = 200_000;
  private static final double[] CVS = {0.1, 0.3, 0.5, 0.75, 1};
  private static final double[] LEVELS = {0.90, 0.95, 0.97, 0.99};

  private static final List<ServiceTarget.Measure> MEASURES =
      List.of(ServiceTarget.Measure.values());

  private ServiceBenchmark() {}

  static void run() {
    Table table =
        new Table(
            "Demand",
            "%s",
            "Targets",
            "%s",
            "Binding",
            "%s",
            "Furthest below, points",
            "%.2f",
            "Furthest above where binding, points",
            "%.2f");
    for (Distribution distribution : EnumSet.complementOf(EnumSet.of(Distribution.CERTAIN))) {
      List<Miss> misses =
          IntStream.range(0, PLANTS)
              .mapToObj(seed -> measure(distribution, seed))
              .flatMap(List::stream)
              .toList();
      table.row(
          distribution.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          misses.size(),
          misses.stream().filter(Miss::binding).count(),
          -misses.stream().mapToDouble(Miss::points).min().orElseThrow(),
          misses.stream().filter(Miss::binding).mapToDouble(Miss::points).max().orElse(Double.NaN));
    }
  }

  /** A target binds unless the plan itself promises clearly more. */
  private record Miss(double points, boolean binding) {}

  /** Each plant has two items. Together the seeds give every measure at every cv. */
  private static List<Miss> measure(Distribution distribution, int seed) {
    Study plant = Plants.of(2, 8, seed);
    List<Item> items = new ArrayList<>();
    Map<String, Uncertain> demand = new LinkedHashMap<>();
    for (Item item : plant.plant().items()) {
      int cell = 2 * seed + items.size();
      ServiceTarget.Measure measure = MEASURES.get(cell % MEASURES.size());
      ServiceTarget target =
          new ServiceTarget(
              measure,
              LEVELS[(cell / 30 + cell / 6) % LEVELS.length],
              measure == ServiceTarget.Measure.WITHIN ? 1 : 0);
      items.add(new Item(item.id(), item.holdingCost(), Shortage.UNPRICED, List.of(target)));
      demand.put(
          item.id(),
          demand(distribution, plant.forecast().of(item.id()).mean(), CVS[cell % CVS.length]));
    }
    Study study =
        new Study(
            plant.name(),
            new Plant(8, items, plant.plant().lines()),
            new Forecast(demand),
            plant.opening(),
            List.of(),
            1,
            seed);
    StrategyResult result =
        Experiment.of(
                Plants.with(
                    study, new Method.LossFunction(Plants.DECOMPOSITION), null, REPLICATIONS))
            .run()
            .strategy("only");
    List<Miss> misses = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      ItemResult.Target target = result.items().get(i).targets().get(0);
      double level = target.target().level();
      misses.add(
          new Miss(
              100 * (Objects.requireNonNull(target.achieved()).mean() - level),
              result.firstPlan().promises().get(i).level() < level + 1e-3));
    }
    return misses;
  }

  /** A count's cv is set by its mean, or lies above that of the Poisson. */
  private static Uncertain demand(Distribution distribution, Series mean, double cv) {
    return switch (distribution) {
      case POISSON -> Uncertain.poisson(mean.times(Series.constant(0.01 / (cv * cv))));
      case NEGATIVE_BINOMIAL ->
          Uncertain.withCv(distribution, mean.times(Series.constant(0.04 / (cv * cv))), cv);
      default -> Uncertain.withCv(distribution, mean, cv);
    };
  }
}
