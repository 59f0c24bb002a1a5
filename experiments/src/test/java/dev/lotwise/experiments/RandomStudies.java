package dev.lotwise.experiments;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.ServiceTarget.Measure;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Small, tight plants with every feature of the simulator, drawn from a seed. */
final class RandomStudies {
  static final int PERIODS = 8;
  private static final List<String> ITEMS = List.of("b", "a", "c");
  private static final List<String> LINES = List.of("y", "x");

  private final SplittableRandom random;

  private RandomStudies(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A study whose strategies are Once, which plans once, and Rolling. */
  static Study of(long seed) {
    return new RandomStudies(seed).study(seed);
  }

  private Study study(long seed) {
    List<Item> items = ITEMS.stream().map(this::item).toList();
    Map<String, Uncertain> demand = new LinkedHashMap<>();
    Map<String, Double> stock = new LinkedHashMap<>();
    for (Item item : items) {
      demand.put(item.id(), random.nextBoolean() ? gamma(5, 30) : Uncertain.poisson(series(5, 30)));
      stock.put(item.id(), random.nextDouble(item.shortage().isLost() ? 0 : -20, 40));
    }
    Plant plant = new Plant(PERIODS, items, LINES.stream().map(this::line).toList());
    State opening = State.opening(stock, List.of(new State.Receipt("a", random.nextInt(1, 4), 12)));
    Replan replan = new Replan(random.nextInt(1, 3), 5, random.nextInt(3));
    List<Strategy> strategies =
        List.of(
            Workshop.following("Once", lots()),
            Workshop.planning("Rolling", replan, RandomStudies::react));
    return new Study("Random", plant, new Forecast(demand), opening, strategies, 1, seed);
  }

  /** Makes more of what is low, and less while setups are outstanding. */
  private static Plan react(PlanRequest request) {
    double waiting = request.state().unfinished().stream().mapToDouble(State.Job::setupTime).sum();
    List<Lot> lots = new ArrayList<>(request.frozen());
    for (int period = request.firstFreePeriod(); period <= request.lastPeriod(); period++) {
      String item = ITEMS.get(period % ITEMS.size());
      double quantity = Math.max(0, 60 - request.state().netStockOf(item) - waiting);
      lots.add(Lot.fixed(period, "x", item, quantity));
      lots.add(Lot.orderUpTo(period, "y", "a", 40));
    }
    return Plan.of(lots, request.lastPeriod(), 0);
  }

  private Item item(String id) {
    Shortage shortage =
        random.nextInt(3) == 0 ? Shortage.lostSale(series(3, 9)) : Shortage.backlog(series(3, 9));
    return new Item(
        id,
        series(0.5, 2),
        shortage,
        List.of(
            new ServiceTarget(Measure.WITHIN, 0.9, random.nextInt(4)),
            new ServiceTarget(Measure.CYCLE_FILL_RATE, 0.9)));
  }

  private Line line(String id) {
    List<Routing> makes =
        ITEMS.stream()
            .map(
                item ->
                    new Routing(
                        item,
                        series(0.5, 1.5),
                        series(0, 3),
                        series(20, 90),
                        gamma(2, 12),
                        random.nextInt(3)))
            .toList();
    Series limit = List.of(Series.ZERO, series(0, 10), Series.UNLIMITED).get(random.nextInt(3));
    return new Line(id, series(5, 60), new Overtime(series(1, 5), limit), makes);
  }

  private List<Lot> lots() {
    List<Lot> lots = new ArrayList<>();
    for (int period = 1; period <= PERIODS; period++) {
      for (String line : LINES) {
        for (String item : ITEMS) {
          if (random.nextInt(3) == 0) {
            lots.add(new Lot(period, line, item, size()));
          }
        }
      }
    }
    return lots;
  }

  private Lot.Size size() {
    return switch (random.nextInt(3)) {
      case 0 -> new Lot.Fixed(random.nextDouble(1, 50));
      case 1 -> new Lot.OrderUpTo(random.nextDouble(70), null);
      default -> new Lot.OrderUpTo(random.nextDouble(30, 70), random.nextDouble(30));
    };
  }

  private Uncertain gamma(double lowest, double highest) {
    return Uncertain.withCv(Distribution.GAMMA, series(lowest, highest), 0.6);
  }

  private Series series(double lowest, double highest) {
    return Series.of(random.doubles(PERIODS, lowest, highest).toArray());
  }
}
