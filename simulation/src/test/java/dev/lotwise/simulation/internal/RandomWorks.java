package dev.lotwise.simulation.internal;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Item;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Uncertain;
import dev.lotwise.model.Yield;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A random plant with every feature, and a random plan for it. Round numbers make ties common. */
final class RandomWorks {
  final Works works;
  final List<Lot> lots = new ArrayList<>();
  private final Random random;
  private final double scale;

  RandomWorks(long seed) {
    random = new Random(seed);
    works = new Works(1 + random.nextInt(4));
    scale = pick(1, 1, 1e-4, 1e6 / 3);
    int items = 1 + random.nextInt(5);
    IntStream.range(0, items).forEach(this::addItem);
    IntStream.range(0, 1 + random.nextInt(5)).forEach(line -> addLine("L" + line, items));
    works.warehouse = Series.of(scale * pick(10, Works.NONE));
    if (oneIn(3)) {
      works.orders =
          new Plant.Orders(
              1 + random.nextInt(4), oneIn(2) ? Plant.Depletion.OPEN : Plant.Depletion.CLOSED);
    }
  }

  void run() {
    works.run(lots.toArray(Lot[]::new));
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  private double units() {
    return scale * (oneIn(2) ? random.nextInt(12) : 12 * random.nextDouble());
  }

  private int period() {
    return 1 + random.nextInt(works.periods);
  }

  private Uncertain around(double mean) {
    return oneIn(4) ? Works.exponential(mean) : Uncertain.certain(mean);
  }

  private void addItem(int number) {
    String id = "i" + number;
    works.item(
        id,
        item ->
            item.withStorage(
                new Item.Storage(Series.ZERO, Series.of(5 * scale), 0, Works.NONE, 2)));
    for (int lower = 0; lower < number; lower++) {
      if (oneIn(3)) {
        works.uses(id, "i" + lower, pick(1, 1, 2, 0.3));
      }
    }
    works.stock.put(id, oneIn(2) ? 0 : units());
    if (oneIn(4)) {
      works.item(
          id,
          item ->
              item.withPurchase(
                  new Item.Purchase(Series.of(3), Series.UNLIMITED, random.nextInt(2))));
      works.purchases.add(new Actions.Trade(period(), id, units()));
    }
    if (oneIn(5)) {
      works.item(
          id,
          item -> item.withSales(new Item.Sales(Series.ZERO, Series.of(12 * scale), Series.of(7))));
      works.sales.add(new Actions.Trade(period(), id, units()));
    } else if (oneIn(2)) {
      works.demand.put(id, around(units() / 2));
      if (oneIn(3)) {
        works.losesSales(id);
      }
    }
  }

  private void addLine(String id, int items) {
    String[] made =
        random
            .ints(1 + random.nextInt(3), 0, items)
            .distinct()
            .mapToObj(item -> "i" + item)
            .toArray(String[]::new);
    Works.Machine line = works.line(id, made);
    List<Setups.Kind> kinds = List.of(Setups.Kind.values());
    line.kind = kinds.get(random.nextInt(kinds.size()));
    line.capacity =
        Series.of(
            IntStream.range(0, works.periods)
                .mapToDouble(period -> pick(10, 10, 10, 20, 7.3, 0))
                .toArray());
    line.overtime = pick(0, 0, 4, Works.NONE);
    line.idleKeepsSetup = line.kind != Setups.Kind.DISCRETE;
    line.standbyCost = pick(0, 2);
    line.jointSetupCost = pick(0, 30);
    line.container = oneIn(3) ? new Operation.Container(4 * scale, Series.of(5)) : null;
    line.breakdowns = oneIn(4) ? new Operation.Breakdowns(5, around(pick(0, 1, 8))) : null;
    if (oneIn(4)) {
      line.limits(pick(1, 2, Works.NONE), pick(1, 2, Works.NONE), scale * pick(6, Works.NONE));
    }
    if (line.kind == Setups.Kind.MICRO_PERIODS) {
      addStops(line);
    } else if (oneIn(8)) {
      line.capacity = Series.UNLIMITED;
    } else if (line.kind != Setups.Kind.PER_PERIOD) {
      line.crew = oneIn(3) ? null : "crew" + random.nextInt(2);
    }
    Arrays.stream(made).forEach(item -> addRouting(line, item, made[0]));
    for (int lot = random.nextInt(4 * works.periods); lot >= 0; lot--) {
      lots.add(lot(line, made[random.nextInt(made.length)]));
    }
  }

  private void addStops(Works.Machine line) {
    line.capacity = Series.of(10);
    line.downtime.add(new Operation.Downtime(period(), pick(0, 2, 4), 4));
    line.downtime.add(new Operation.Downtime(period(), pick(4, 7), pick(8, 10)));
    line.shutdown = new Operation.Shutdown(6, 0.5, pick(0, 3, 15));
    works.shutdowns.add(new Actions.Shutdown(period(), line.id, random.nextInt(11)));
  }

  private void addRouting(Works.Machine line, String item, String firstItem) {
    line.times(item, around(pick(0, 0.5, 1, 1, 0.7) / scale), around(pick(0, 1, 2, 12)));
    line.sizes(
        item,
        scale * pick(0, 4),
        scale * pick(0, 0, 3),
        scale * pick(5, Works.NONE, Works.NONE),
        1);
    // Binomial draws over millions of units are slow.
    boolean binomial = oneIn(2) && scale <= 1;
    Yield law =
        new Yield(
            binomial ? Yield.Kind.BINOMIAL : Yield.Kind.INTERRUPTED_GEOMETRIC, oneIn(5) ? 0.9 : 1);
    line.output(item, oneIn(6) ? 1 : 0, law);
    if (line.kind != Setups.Kind.PER_PERIOD && !item.equals(firstItem)) {
      line.changeover(firstItem, item, 9, around(pick(0, 3)));
      works.setUpFor(line.id, item);
    }
  }

  private Lot lot(Works.Machine line, String item) {
    Lot lot =
        oneIn(5)
            ? Lot.orderUpTo(period(), line.id, item, units())
            : Lot.fixed(period(), line.id, item, units());
    if (line.kind != Setups.Kind.PER_PERIOD && oneIn(5)) {
      lot = Works.until(pick(3, 10, Works.NONE), Lot.setupOnly(period(), line.id, item));
    }
    return oneIn(4) ? Works.at(random.nextInt(12), lot) : lot;
  }

  /** The largest quantity that a check forgives. */
  double noise() {
    return 1e-6 * scale;
  }
}
