package dev.lotwise.experiments;

import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import dev.lotwise.stochastic.DemandScenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Plants with every feature that the planners support, and methods to plan them, from a seed. */
final class RandomPlants {
  /** No item of a tiny plant needs more than this in all. */
  static final int TINY_SUPPLY = 16;

  final SplittableRandom random;
  private final int periods;
  private final boolean tiny;
  boolean randomDemand = true;
  boolean randomSetups = true;
  boolean lostSales = true;
  boolean unpriced = true;

  private RandomPlants(long seed, int periods, boolean tiny) {
    random = new SplittableRandom(seed);
    this.periods = periods;
    this.tiny = tiny;
  }

  /** Two or three items on one or two lines. */
  static RandomPlants small(long seed, int periods) {
    return new RandomPlants(seed, periods, false);
  }

  /** Two items, three periods, and whole quantities and times. */
  static RandomPlants tiny(long seed) {
    return new RandomPlants(seed, 3, true);
  }

  RandomPlants certain() {
    randomDemand = false;
    randomSetups = false;
    return this;
  }

  static Study with(Study study, Method method, Replan replan) {
    return study.withStrategies(List.of(new Strategy("Plan", method, replan)));
  }

  static Plan plan(Study study, Method method) {
    return Experiment.of(with(study, method, null)).plan("Plan");
  }

  static StrategyResult run(Study study, Method method, Replan replan) {
    return Experiment.of(with(study, method, replan)).threads(1).run().strategy("Plan");
  }

  /** One of the methods that search, for any {@code solve}. */
  Function<Solve, Method> method(String key, Study study) {
    double demandBudget = tiny ? pick(0.0, 0.5, 1.0, 1.5) : pick(0.0, 0.4, 1.0, 2.5);
    double timeBudget = pick(0.0, 0.5, 1.0, 1.5, 2.0);
    DemandScenarios scenarios = scenarios(study);
    return switch (key) {
      case "deterministic" -> solve -> new Method.Deterministic(SafetyStock.NONE, solve);
      case "loss-function" -> Method.LossFunction::new;
      case "two-stage" -> solve -> new Method.TwoStage(scenarios, solve);
      default -> solve -> new Method.Robust(2, demandBudget, timeBudget, solve);
    };
  }

  /** Scenarios in mirrored pairs, so that their mean is the forecast's. */
  private DemandScenarios scenarios(Study study) {
    List<Map<String, Series>> scenarios = new ArrayList<>();
    for (int pair = random.nextInt(3); pair >= 0; pair--) {
      Map<String, Series> high = new HashMap<>();
      Map<String, Series> low = new HashMap<>();
      study
          .forecast()
          .demand()
          .forEach(
              (item, demand) -> {
                Series drawn =
                    series(
                        t ->
                            demand.isRandom()
                                ? random.nextInt(2 * (int) demand.mean().at(t) + 1)
                                : demand.mean().at(t));
                high.put(item, drawn);
                low.put(item, series(t -> 2 * demand.mean().at(t) - drawn.at(t)));
              });
      scenarios.addAll(List.of(high, low));
    }
    return new DemandScenarios.Supplied(scenarios);
  }

  Study study() {
    List<String> ids = List.of("b", "a", "c").subList(0, tiny ? 2 : random.nextInt(2, 4));
    List<Item> items = new ArrayList<>();
    Map<String, Uncertain> demand = new LinkedHashMap<>();
    Map<String, Double> stock = new LinkedHashMap<>();
    List<State.Receipt> receipts = new ArrayList<>();
    int size = tiny ? 3 : 30;
    for (String id : ids) {
      Shortage shortage =
          pick(
              Shortage.backlog(costs(0, 12)),
              Shortage.backlog(costs(3, 20)),
              lostSales ? Shortage.lostSale(costs(1, 25)) : Shortage.backlog(costs(1, 4)),
              unpriced ? Shortage.UNPRICED : Shortage.backlog(costs(20, 60)));
      items.add(new Item(id, chance(12) ? Series.ZERO : costs(0.3, 3), shortage, List.of()));
      demand.put(
          id, demand(series(t -> chance(5) ? 0 : random.nextInt(size / 6, size) + 1), shortage));
      stock.put(id, chance(3) ? 0.0 : random.nextInt(shortage.isLost() ? 0 : -size / 2, 2 * size));
      if (chance(3)) {
        receipts.add(new State.Receipt(id, random.nextInt(periods) + 1, random.nextInt(size) + 1));
      }
    }
    List<Line> lines = new ArrayList<>(List.of(line("y", ids, size * ids.size())));
    if (chance(3)) {
      lines.add(line("x", ids.subList(0, tiny ? 1 : 2), size));
    }
    return new Study(
        "Random",
        new Plant(periods, items, lines),
        new Forecast(demand),
        State.opening(stock, receipts),
        List.of(),
        1,
        1);
  }

  private Uncertain demand(Series mean, Shortage shortage) {
    Distribution family = pick(Distribution.values());
    if (!randomDemand || family == Distribution.CERTAIN || (shortage.isLost() && !chance(3))) {
      return new Uncertain(Distribution.CERTAIN, mean, Series.ZERO);
    }
    if (tiny && shortage.kind() == Shortage.Kind.UNPRICED) {
      return new Uncertain(Distribution.GAMMA, mean, Series.of(1));
    }
    return switch (family) {
      case POISSON -> Uncertain.poisson(mean);
      case NEGATIVE_BINOMIAL ->
          new Uncertain(
              family, mean, series(t -> Math.sqrt(mean.at(t) * random.nextDouble(1.2, 4))));
      default -> Uncertain.withCv(family, mean, pick(0.2, 0.4, 0.7));
    };
  }

  private Line line(String id, List<String> items, int size) {
    List<Routing> makes = items.stream().map(this::routing).toList();
    Series capacity =
        chance(8)
            ? Series.UNLIMITED
            : series(t -> chance(10) ? 0 : random.nextInt(size / 3, size * 4 / 3 + 1));
    Overtime overtime =
        pick(
            Overtime.NONE,
            new Overtime(costs(0.5, 8), series(t -> random.nextInt(size / 2 + 1))),
            new Overtime(costs(0.5, 8), Series.UNLIMITED));
    return new Line(id, capacity, overtime, makes);
  }

  private Routing routing(String item) {
    Series time = chance(4) ? Series.ZERO : Series.of(random.nextInt(tiny ? 2 : 9) + 1);
    Uncertain setup =
        randomSetups && chance(2)
            ? new Uncertain(
                Distribution.GAMMA,
                time,
                tiny ? Series.of(1) : time.times(Series.of(pick(0.3, 0.5, 0.8))))
            : new Uncertain(Distribution.CERTAIN, time, Series.ZERO);
    return new Routing(
        item,
        tiny ? Series.of(1) : costs(0.4, 1.5),
        chance(2) ? Series.ZERO : costs(0, 4),
        chance(6) ? Series.ZERO : costs(1, tiny ? 15 : 150),
        setup,
        pick(0, 0, 0, 0, 1, tiny ? 1 : 2));
  }

  private Series costs(double lowest, double highest) {
    return chance(2)
        ? Series.of(random.nextDouble(lowest, highest))
        : series(t -> random.nextDouble(lowest, highest));
  }

  private Series series(IntToDoubleFunction value) {
    return Series.of(IntStream.rangeClosed(1, periods).mapToDouble(value).toArray());
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
