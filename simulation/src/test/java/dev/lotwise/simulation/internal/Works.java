package dev.lotwise.simulation.internal;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.model.Yield;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Builds a small plant and runs a plan on it. Unless changed, a unit takes 1 and a setup 2 at 100.
 */
final class Works {
  static final double NONE = Double.POSITIVE_INFINITY;

  /** A line whose parts can be changed until the run. */
  static final class Machine {
    final String id;
    final Map<String, Routing> makes = new LinkedHashMap<>();
    final Map<Setups.Pair, Setups.Changeover> changeovers = new HashMap<>();
    final List<Operation.Downtime> downtime = new ArrayList<>();
    Setups.Kind kind = Setups.Kind.CARRY_OVER;
    Series capacity = Series.of(10);
    double overtime;
    boolean idleKeepsSetup = true;
    String crew;
    Operation.Limits limits = Operation.Limits.NONE;
    double jointSetupCost;
    Operation.Container container;
    double standbyCost;
    Operation.Shutdown shutdown;
    Operation.Breakdowns breakdowns;

    Machine(String id) {
      this.id = id;
    }

    Machine times(String item, double unitTime, double setupTime) {
      return times(item, Uncertain.certain(unitTime), Uncertain.certain(setupTime));
    }

    Machine times(String item, Uncertain unitTime, Uncertain setupTime) {
      makes.compute(item, (key, routing) -> routing.withTimes(unitTime, setupTime));
      return this;
    }

    void sizes(String item, double minLot, double batch, double most, double maxWip) {
      var sizes = new Routing.Sizes(minLot, batch, Series.of(most), maxWip);
      makes.compute(item, (key, routing) -> routing.withSizes(sizes));
    }

    void output(String item, int leadTime, Yield law) {
      makes.compute(
          item,
          (key, old) ->
              new Routing(
                  item,
                  old.runTime(),
                  old.unitCost(),
                  old.setupCost(),
                  old.setupTime(),
                  leadTime,
                  law,
                  old.sizes()));
    }

    void changeover(String from, String to, double cost, Uncertain time) {
      changeovers.put(new Setups.Pair(from, to), new Setups.Changeover(Series.of(cost), time));
    }

    void limits(double items, double setups, double quantity) {
      limits = new Operation.Limits(Series.of(items), Series.of(setups), Series.of(quantity));
    }

    Line line() {
      return new Line(
          id,
          capacity,
          new Overtime(Series.of(20), Series.of(overtime)),
          List.copyOf(makes.values()),
          new Setups(kind, changeovers, idleKeepsSetup, true, crew),
          new Operation(
              limits,
              Series.of(jointSetupCost),
              container,
              standbyCost,
              shutdown,
              downtime,
              breakdowns));
    }
  }

  final int periods;
  final Map<String, Item> items = new LinkedHashMap<>();
  final List<Machine> machines = new ArrayList<>();
  final Map<String, Uncertain> demand = new HashMap<>();
  final Map<String, Double> stock = new HashMap<>();
  final Map<String, State.Setup> setups = new HashMap<>();
  final List<State.Job> unfinished = new ArrayList<>();
  final List<Actions.Trade> purchases = new ArrayList<>();
  final List<Actions.Trade> sales = new ArrayList<>();
  final List<Actions.Shutdown> shutdowns = new ArrayList<>();
  final List<TraceEvent> events = new ArrayList<>();
  final List<State> states = new ArrayList<>();
  Series warehouse = Series.UNLIMITED;
  Plant.Orders orders;
  Layout layout;
  Outcome outcome;

  Works(int periods) {
    this.periods = periods;
  }

  static Lot at(double start, Lot lot) {
    return lot.withTiming(new Lot.Timing(0, start, lot.timing().until()));
  }

  static Lot until(double time, Lot lot) {
    return lot.withTiming(new Lot.Timing(0, lot.timing().start(), time));
  }

  static Uncertain exponential(double mean) {
    return Uncertain.withCv(Distribution.GAMMA, Series.of(mean), 1);
  }

  Machine line(String id, String... made) {
    Machine machine = new Machine(id);
    for (String item : made) {
      item(item, UnaryOperator.identity());
      machine.makes.put(
          item,
          new Routing(item, Series.of(1), Series.ZERO, Series.of(100), Uncertain.certain(2), 0));
    }
    machines.add(machine);
    return machine;
  }

  /** A line that starts set up for its one item. */
  Machine ready(String id, String item, double unitTime) {
    setUpFor(id, item);
    return line(id, item).times(item, unitTime, 2);
  }

  void setUpFor(String line, String item) {
    setups.put(line, new State.Setup(item, NONE));
  }

  void item(String id, UnaryOperator<Item> change) {
    Item plain = new Item(id, Series.of(1), Shortage.backlog(Series.of(9)), List.of());
    items.put(id, change.apply(items.getOrDefault(id, plain)));
  }

  void uses(String parent, String component, double quantity) {
    item(component, UnaryOperator.identity());
    Map<String, Double> components = new HashMap<>(items.get(parent).components());
    components.put(component, quantity);
    item(parent, item -> item.withComponents(components));
  }

  void losesSales(String id) {
    item(
        id,
        old ->
            new Item(
                id,
                old.holdingCost(),
                Shortage.lostSale(Series.of(9)),
                List.of(),
                old.components(),
                old.purchase(),
                old.sales(),
                old.storage()));
  }

  private Schedule schedule(Lot... lots) {
    List<Line> lines = machines.stream().map(Machine::line).toList();
    Plant plant = new Plant(periods, List.copyOf(items.values()), lines, 0, warehouse, orders);
    State opening = new State(1, stock, List.of(), unfinished, Map.of(), setups);
    layout = new Layout(plant, new Forecast(demand), opening);
    return new Schedule(layout, List.of(lots), new Actions(purchases, sales, shutdowns));
  }

  /** Runs the first replication, and keeps its events and the state of each period. */
  void run(Lot... lots) {
    Schedule schedule = schedule(lots);
    Draws draws = new Draws(layout, 1);
    draws.draw(1);
    events.clear();
    states.clear();
    outcome =
        new PlantSimulator(layout, draws, events::add)
            .run(
                (period, state) -> {
                  states.add(state.get());
                  return schedule;
                });
  }

  /** A figure in each of so many replications on one simulator. */
  double[] sample(int replications, ToDoubleFunction<Works> figure, Lot... lots) {
    Schedule schedule = schedule(lots);
    Draws draws = new Draws(layout, 1);
    PlantSimulator simulator = new PlantSimulator(layout, draws, null);
    double[] values = new double[replications];
    for (int replication = 1; replication <= replications; replication++) {
      draws.draw(replication);
      outcome = simulator.run((period, state) -> schedule);
      values[replication - 1] = figure.applyAsDouble(this);
    }
    return values;
  }

  double total(Total total) {
    return outcome.totals().get(layout.plantRow(), total);
  }

  double ofLine(String line, Total total) {
    return outcome.totals().get(layout.lineRow(layout.lineNumber(line)), total);
  }

  double ofItem(String item, Total total) {
    return outcome.totals().get(layout.itemNumber(item), total);
  }

  /** Running, setup, waiting, broken and idle. */
  double[] times(String line) {
    return EnumSet.range(Total.RUNNING_TIME, Total.IDLE_TIME).stream()
        .mapToDouble(total -> ofLine(line, total))
        .toArray();
  }

  double[] closing(String item) {
    int first = layout.cell(layout.itemNumber(item), 1);
    return Arrays.copyOfRange(outcome.netStock(), first, first + periods);
  }

  List<TraceEvent> events(Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).toList();
  }

  /** Each event of a kind as "item period@time". */
  List<String> moments(Kind kind) {
    return events(kind).stream()
        .map(
            event ->
                "%s %s@%s"
                    .formatted(
                        event.item() == null ? event.line() : event.item(),
                        event.period(),
                        BigDecimal.valueOf(Math.round(event.time() * 1e6), 6)
                            .stripTrailingZeros()
                            .toPlainString()))
        .toList();
  }
}
