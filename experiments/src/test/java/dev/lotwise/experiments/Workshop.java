package dev.lotwise.experiments;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Planner;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.rollinghorizon.Replan;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds studies of one item on one line, with a holding cost of 1 and a backlog cost of 9. */
final class Workshop {
  int periods;
  Uncertain demand;
  double stock;
  Shortage shortage = Shortage.backlog(Series.of(9));
  List<ServiceTarget> service = List.of();
  Series setupCost = Series.ZERO;
  Uncertain setupTime = Uncertain.ZERO;
  Series capacity = Series.UNLIMITED;
  Overtime overtime = Overtime.NONE;
  int leadTime;
  int replications = 2;

  Workshop(int periods, Uncertain demand) {
    this.periods = periods;
    this.demand = demand;
  }

  static Workshop demanding(double... demand) {
    return new Workshop(demand.length, Uncertain.certain(demand));
  }

  static Workshop normal(int periods, double mean, double sd) {
    return new Workshop(
        periods, new Uncertain(Distribution.NORMAL, Series.of(mean), Series.of(sd)));
  }

  static Strategy planning(String name, Replan replan, Planner planner) {
    return new Strategy(name, new Method.Custom("custom", planner), replan);
  }

  static Strategy following(String name, List<Lot> lots) {
    return planning(name, null, request -> Plan.of(lots, request.lastPeriod(), 0));
  }

  /** One quantity for each period. */
  static Strategy making(String name, double... quantities) {
    return following(
        name,
        IntStream.range(0, quantities.length)
            .mapToObj(index -> Lot.fixed(index + 1, "line", "a", quantities[index]))
            .toList());
  }

  Study study(Strategy... strategies) {
    Item item = new Item("a", Series.of(1), shortage, service);
    Routing routing = new Routing("a", Series.of(1), Series.ZERO, setupCost, setupTime, leadTime);
    Line line = new Line("line", capacity, overtime, List.of(routing));
    return new Study(
        "Workshop",
        new Plant(periods, List.of(item), List.of(line)),
        new Forecast(Map.of("a", demand)),
        State.opening(Map.of("a", stock), List.of()),
        List.of(strategies),
        replications,
        1);
  }

  Comparison compare(Strategy... strategies) {
    return Experiment.of(study(strategies)).run();
  }

  StrategyResult make(double... quantities) {
    return compare(making("Plan", quantities)).strategy("Plan");
  }
}
