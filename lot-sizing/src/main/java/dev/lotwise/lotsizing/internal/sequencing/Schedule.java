package dev.lotwise.lotsizing.internal.sequencing;

import dev.lotwise.lotsizing.internal.plan.RunningOrder;
import dev.lotwise.lotsizing.internal.shop.Draft;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopLine;
import dev.lotwise.model.Lot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The jobs of all lines with the stock that they give. A trial is judged, then kept or undone. */
final class Schedule implements Lane.Output {
  final List<Product> products;
  final Lane[] lanes;

  /** For each product, the routes that can deliver it in time. */
  final Route[][] routes;

  final Score score = new Score();
  private final Score trial = new Score();
  private final Inventory[] inventories;
  private final int[] touched;
  private int touchedCount;

  Schedule(Shop shop) {
    products = shop.items().stream().map(Product::new).toList();
    lanes = new Lane[shop.lines().size()];
    Arrays.setAll(lanes, line -> new Lane(new Machine(shop, line, products)));
    routes = new Route[products.size()][];
    Arrays.setAll(
        routes,
        item ->
            Arrays.stream(lanes)
                .flatMap(lane -> lane.machine.routes.stream())
                .filter(route -> route.item == item && route.delivers())
                .toArray(Route[]::new));
    inventories = products.stream().map(Inventory::new).toArray(Inventory[]::new);
    touched = new int[inventories.length];
    restart();
  }

  double level(int item, int t) {
    return inventories[item].level(t);
  }

  @Override
  public void add(Route route, int period, double quantity) {
    if (inventories[route.item].deliver(period + route.delay, quantity)) {
      touched[touchedCount++] = route.item;
    }
  }

  /** The score that the trial would have. */
  Score judge() {
    while (touchedCount > 0) {
      inventories[touched[--touchedCount]].undo();
    }
    trial.cost = score.cost;
    trial.breach = score.breach;
    for (Lane lane : lanes) {
      lane.judge(trial, this);
    }
    for (int k = 0; k < touchedCount; k++) {
      inventories[touched[k]].judge(trial);
    }
    return trial;
  }

  /** Keeps a trial that has been judged. */
  void keep() {
    for (Lane lane : lanes) {
      lane.keep();
    }
    while (touchedCount > 0) {
      inventories[touched[--touchedCount]].keep();
    }
    score.cost = trial.cost;
    score.breach = trial.breach;
  }

  void undo() {
    for (Lane lane : lanes) {
      lane.undo();
    }
    while (touchedCount > 0) {
      inventories[touched[--touchedCount]].undo();
    }
  }

  /** Keeps a trial that has not been judged, and scores everything anew, free of drift. */
  void restart() {
    score.clear();
    for (Lane lane : lanes) {
      lane.restart(score, this);
    }
    for (Inventory inventory : inventories) {
      inventory.restart(score);
    }
    touchedCount = 0;
  }

  List<Lane.Saved> save() {
    return Arrays.stream(lanes).map(Lane::save).toList();
  }

  void load(List<Lane.Saved> saved) {
    for (int line = 0; line < lanes.length; line++) {
      lanes[line].load(saved.get(line));
    }
    restart();
  }

  Draft draft() {
    List<Lot> lots = new ArrayList<>();
    for (Lane lane : lanes) {
      for (int period = 0; period < lane.machine.periods; period++) {
        for (int piece = lane.shift(period).lots.count() - 1; piece >= 0; piece--) {
          lots.add(lot(lane, period, piece));
        }
      }
    }
    lots.sort(Comparator.comparingInt(Lot::period));
    return Draft.of(lots);
  }

  private static Lot lot(Lane lane, int period, int piece) {
    ShopLine line = lane.machine.line;
    Shift shift = lane.shift(period);
    int number = lane.machine.firstPeriod + period;
    String item = line.item(shift.lots.route(piece).slot);
    if (shift.lots.quantity(piece) > 0) {
      return Lot.fixed(number, line.id(), item, RunningOrder.tidy(shift.lots.quantity(piece)));
    }
    boolean pauses =
        piece == 0 && period + 1 < lane.machine.periods && lane.shift(period + 1).setupPlaced > 0;
    Lot setup = Lot.setupOnly(number, line.id(), item);
    return pauses
        ? setup.withTiming(new Lot.Timing(0, 0, line.firm(number).end() + shift.busy))
        : setup;
  }
}
