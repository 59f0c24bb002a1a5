package dev.lotwise.experiments;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small seeded plants with every feature that a kind of line can have. */
final class RandomShops {
  private final Random random;
  private final Setups.Kind kind;
  private final int periods;
  private final double capacity;
  private final double cv;

  private RandomShops(long seed, Setups.Kind kind, double cv) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.kind = kind;
    this.cv = cv;
    boolean small =
        Set.of(Setups.Kind.DISCRETE, Setups.Kind.CONTINUOUS, Setups.Kind.PROPORTIONAL)
            .contains(kind);
    periods = small ? 5 : 3;
    capacity = small ? 20 : 40;
  }

  /** A study without strategies, whose demand has a coefficient of variation, or is certain. */
  static Study of(long seed, Setups.Kind kind, double cv) {
    return new RandomShops(seed, kind, cv).study();
  }

  private boolean chance(double chance) {
    return random.nextDouble() < chance;
  }

  private Series between(int least, int most) {
    return Series.of(least + random.nextInt(most - least + 1));
  }

  private Series varying(int least, int most) {
    return Series.of(random.ints(periods, least, most + 1).asDoubleStream().toArray());
  }

  private Study study() {
    boolean staged = chance(0.4);
    List<Item> items = new ArrayList<>();
    Map<String, Uncertain> demand = new HashMap<>();
    Map<String, Double> stock = new HashMap<>();
    List<String> finished = staged || chance(0.5) ? List.of("a", "b") : List.of("a", "b", "c");
    for (String id : finished) {
      Item item = item(id);
      items.add(
          staged
              ? item.withComponents(
                  Map.of(id.equals("a") || chance(0.5) ? "x" : "y", between(1, 2).at(1)))
              : item);
      if (item.sales() == null) {
        Series mean =
            Series.of(
                IntStream.range(0, periods)
                    .mapToDouble(t -> t == 0 || chance(0.3) ? 0 : 2 + random.nextInt(8))
                    .toArray());
        demand.put(
            id, Uncertain.withCv(cv > 0 ? Distribution.GAMMA : Distribution.CERTAIN, mean, cv));
      }
      stock.put(id, chance(0.3) ? 3.0 : 0);
    }
    String crew =
        (kind == Setups.Kind.CARRY_OVER
                    || kind == Setups.Kind.PROPORTIONAL
                    || kind == Setups.Kind.CONTINUOUS)
                && chance(0.3)
            ? "crew"
            : null;
    List<Line> lines = new ArrayList<>(List.of(line("one", finished, crew)));
    if (staged) {
      for (String id : List.of("x", "y")) {
        Item part = new Item(id, between(0, 2), Shortage.UNPRICED, List.of());
        items.add(
            bought(
                chance(0.3)
                    ? part.withStorage(
                        new Item.Storage(
                            Series.ZERO, between(4, 12), 0, Double.POSITIVE_INFINITY, 1))
                    : part));
        stock.put(id, chance(0.5) ? 4.0 : 0);
      }
      lines.add(line("two", List.of("x", "y"), crew));
    } else if (crew != null || chance(0.3)) {
      lines.add(line("two", finished.subList(0, 2), crew));
    }
    Map<String, State.Setup> setups = new HashMap<>();
    for (Line line : lines) {
      if (line.setups().keepsState() && chance(0.6)) {
        setups.put(
            line.id(), new State.Setup(line.makes().get(0).item(), Double.POSITIVE_INFINITY));
      }
    }
    Plant plant =
        new Plant(
            periods, items, lines, 2, chance(0.15) ? between(20, 40) : Series.UNLIMITED, null);
    return new Study(
        "shop",
        plant,
        new Forecast(demand),
        State.opening(stock, List.of()).withSetups(setups),
        List.of(),
        1,
        1);
  }

  private Item item(String id) {
    Item item = new Item(id, between(1, 4), Shortage.UNPRICED, List.of());
    if (chance(0.15)) {
      return item.withSales(new Item.Sales(Series.ZERO, varying(3, 9), between(5, 30)));
    }
    if (cv > 0 || chance(0.5)) {
      Series cost = between(15, 40);
      item =
          new Item(
              id,
              item.holdingCost(),
              cv > 0 || chance(0.7) ? Shortage.backlog(cost) : Shortage.lostSale(cost),
              List.of());
    }
    if (chance(0.2)) {
      item =
          item.withStorage(
              new Item.Storage(
                  between(0, 2), between(20, 25), random.nextInt(4), Double.POSITIVE_INFINITY, 2));
    }
    return bought(item);
  }

  private Item bought(Item item) {
    return chance(0.25)
        ? item.withPurchase(new Item.Purchase(between(10, 30), between(3, 10), random.nextInt(2)))
        : item;
  }

  private Line line(String id, List<String> items, String crew) {
    boolean discrete = kind == Setups.Kind.DISCRETE;
    int longest =
        chance(0.25)
            ? 0
            : chance(0.25) && kind != Setups.Kind.PER_PERIOD ? (int) (1.3 * capacity) : 9;
    List<Routing> makes = items.stream().map(item -> routing(item, longest)).toList();
    Map<Setups.Pair, Setups.Changeover> changeovers = new LinkedHashMap<>();
    for (String from : kind != Setups.Kind.PER_PERIOD && chance(0.6) ? items : List.<String>of()) {
      items.stream()
          .filter(to -> !to.equals(from))
          .forEach(
              to ->
                  changeovers.put(
                      new Setups.Pair(from, to),
                      new Setups.Changeover(
                          between(0, 60), Uncertain.certain(between(0, longest).at(1)))));
    }
    Setups setups =
        new Setups(
            kind,
            changeovers,
            !discrete || chance(0.5),
            kind != Setups.Kind.PER_PERIOD && chance(0.8),
            crew);
    Overtime overtime =
        discrete || chance(0.5)
            ? Overtime.NONE
            : new Overtime(between(1, 6), chance(0.3) ? Series.UNLIMITED : between(2, 12));
    double[] time = new double[periods];
    Arrays.setAll(
        time, t -> kind != Setups.Kind.MICRO_PERIODS && t == 2 && chance(0.15) ? 0 : capacity);
    return new Line(id, Series.of(time), overtime, makes, setups, operation());
  }

  private Routing routing(String item, int longest) {
    Routing routing =
        new Routing(
            item,
            between(1, 2),
            between(0, 2),
            chance(0.2) ? varying(5, 60) : between(5, 60),
            Uncertain.certain(between(0, longest).at(1)),
            chance(0.15) ? 1 : 0);
    boolean discrete = kind == Setups.Kind.DISCRETE;
    return routing.withSizes(
        new Routing.Sizes(
            chance(0.25) ? between(4, 14).at(1) : 0,
            !discrete && chance(0.15) ? 4 : 0,
            !discrete && chance(0.1) ? between(8, 12) : Series.UNLIMITED,
            kind == Setups.Kind.MICRO_PERIODS && chance(0.5)
                ? random.nextInt(5)
                : Double.POSITIVE_INFINITY));
  }

  private Operation operation() {
    boolean grid = kind == Setups.Kind.MICRO_PERIODS;
    return new Operation(
        chance(0.2)
            ? new Operation.Limits(between(1, 2), between(1, 2), between(20, 30))
            : Operation.Limits.NONE,
        chance(0.15) ? between(5, 30) : Series.ZERO,
        chance(0.15) ? new Operation.Container(7, between(3, 9)) : null,
        kind != Setups.Kind.PER_PERIOD && chance(grid ? 0.5 : 0.15) ? 1 : 0,
        grid && chance(0.4) ? new Operation.Shutdown(random.nextInt(8), 0.25, 3) : null,
        grid && chance(0.2) ? List.of(new Operation.Downtime(2, 10, 18)) : List.of(),
        null);
  }
}
