package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Strategy;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The seeded plants of the benchmarks. docs/benchmarks.md gives the recipe. */
final class Plants {
  /** Our best MIP at a gap of 0.5%. */
  static final Solve BASELINE = new Solve(Solve.Search.MIP, 0.005, null, null);

  static final Solve DECOMPOSITION = Solve.by(Solve.Search.DECOMPOSITION);

  private Plants() {}

  /** A study of so many items and periods, with no strategy yet. */
  static Study of(int itemCount, int periods, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Item> items = new ArrayList<>();
    List<Routing> makes = new ArrayList<>();
    Map<String, Uncertain> demand = new LinkedHashMap<>();
    Map<String, Double> stock = new LinkedHashMap<>();
    double load = 0;
    for (int i = 1; i <= itemCount; i++) {
      String id = "item-%04d".formatted(i);
      double base = random.nextDouble(50, 150);
      double phase = random.nextDouble(2 * Math.PI);
      int cycle = random.nextInt(2, 5);
      double[] means =
          IntStream.rangeClosed(1, periods)
              .mapToDouble(t -> base * (1 + 0.4 * Math.sin(phase + t / 2.0)))
              .toArray();
      items.add(new Item(id, Series.constant(1), Shortage.backlog(Series.constant(19)), List.of()));
      demand.put(id, Uncertain.withCv(Distribution.NORMAL, Series.of(means), 0.3));
      stock.put(id, base * (0.5 + random.nextInt(cycle)));
      makes.add(
          new Routing(
              id,
              Series.constant(1),
              Series.ZERO,
              Series.constant(base * cycle * cycle / 2),
              Uncertain.certain(base / 4),
              0));
      load += base + base / (4 * cycle);
    }
    Line line =
        new Line(
            "line",
            Series.constant(load / 0.85),
            new Overtime(Series.constant(20), Series.UNLIMITED),
            makes);
    return new Study(
        itemCount + " by " + periods,
        new Plant(periods, items, List.of(line)),
        new Forecast(demand),
        State.opening(stock, List.of()),
        List.of(),
        1,
        seed);
  }

  /** The same on a carry-over line, with each changeover 0.5 to 1.5 times the item's own setup. */
  static Study sequenced(int itemCount, int periods, long seed) {
    Study study = of(itemCount, periods, seed);
    Line line = study.plant().lines().get(0);
    SplittableRandom random = new SplittableRandom(seed).split();
    Map<Setups.Pair, Setups.Changeover> changeovers = new LinkedHashMap<>();
    for (Routing from : line.makes()) {
      for (Routing to : line.makes()) {
        if (!from.equals(to)) {
          Series factor = Series.constant(random.nextDouble(0.5, 1.5));
          changeovers.put(
              new Setups.Pair(from.item(), to.item()),
              new Setups.Changeover(
                  to.setupCost().times(factor),
                  Uncertain.certain(to.setupTime().mean().times(factor).at(1))));
        }
      }
    }
    Setups setups = Setups.of(Setups.Kind.CARRY_OVER).withChangeovers(changeovers);
    return new Study(
        study.name(),
        new Plant(periods, study.plant().items(), List.of(line.withSetups(setups))),
        study.forecast(),
        study.opening(),
        List.of(),
        1,
        seed);
  }

  static Study with(Study study, Method method, @Nullable Replan replan, int replications) {
    return new Study(
        study.name(),
        study.plant(),
        study.forecast(),
        study.opening(),
        List.of(new Strategy("only", method, replan)),
        replications,
        study.seed());
  }

  static Plan plan(Study study, Method method) {
    return Experiment.of(with(study, method, null, 1)).plan("only");
  }

  /** A search with a time limit may end without a plan. */
  static Optional<Plan> planIfFound(Study study, Method method) {
    try {
      return Optional.of(plan(study, method));
    } catch (NoFeasiblePlanException none) {
      return Optional.empty();
    }
  }

  /** Lets the JIT compile the searches, and loads the MIP solver, before anything is timed. */
  static void warmUp() {
    for (int seed = 1; seed <= 300; seed++) {
      plan(of(10, 12, -seed), new Method.LossFunction(DECOMPOSITION));
    }
    plan(of(3, 6, 0), new Method.LossFunction(BASELINE));
  }
}
