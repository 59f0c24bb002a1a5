package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows lots through a plant in which every demand and time is at its mean. */
public final class MeanReplay {
  private static final double ROUNDING = 1e-9;

  private final PlanRequest request;
  private final int first;
  private final int last;
  private final Map<String, Flow> flows = new TreeMap<>();
  private final Map<String, double[]> timeUsed = new HashMap<>();
  private final List<String> overloads = new ArrayList<>();
  private double lineCost;

  /** One item's deliveries and stock. */
  private static final class Flow {
    final Item item;
    final double[] deliveries;
    final int last;
    double cost;
    double net;
    double onOrder;
    @Nullable String shortfall;

    Flow(Item item, int periods, int last, double net) {
      this.item = item;
      this.net = net;
      deliveries = new double[periods];
      this.last = last;
    }
  }

  /** What is left of a released lot. */
  private static final class Work {
    final Routing routing;

    double setupTime;
    double quantity;
    boolean paid;

    Work(Routing routing, double setupTime, double quantity, boolean paid) {
      this.routing = routing;

      this.setupTime = setupTime;
      this.quantity = quantity;
      this.paid = paid;
    }
  }

  /** Replays the request's unfinished work and then the lots, up to a period. */
  public MeanReplay(PlanRequest request, List<Lot> lots, int last) {
    this(request, lots, last, Map.of());
  }

  /** The stock of an item that has an earlier end of its own counts up to that period only. */
  MeanReplay(PlanRequest request, List<Lot> lots, int last, Map<String, Integer> ends) {
    this.request = request;
    this.last = last;
    first = request.firstPeriod();
    for (Item item : request.plant().items()) {
      flows.put(
          item.id(),
          new Flow(
              item,
              last - first + 1,
              ends.getOrDefault(item.id(), last),
              request.state().netStockOf(item.id())));
    }
    for (State.Receipt receipt : request.state().receipts()) {
      flow(receipt.item()).onOrder += receipt.quantity();
      deliver(receipt.item(), Math.max(first, receipt.period()), receipt.quantity());
    }
    Map<String, Map<String, Routing>> routings = new HashMap<>();
    Map<String, Deque<Work>> queues = new HashMap<>();
    for (Line line : request.plant().lines()) {
      routings.put(
          line.id(),
          line.makes().stream().collect(Collectors.toMap(Routing::item, routing -> routing)));
      queues.put(line.id(), new ArrayDeque<>());
      timeUsed.put(line.id(), new double[last - first + 1]);
    }
    for (State.Job job : request.state().unfinished()) {
      find(queues, job.line())
          .add(
              new Work(
                  find(find(routings, job.line()), job.item()),
                  job.setupTime(),
                  job.quantity(),
                  job.started()));
      flow(job.item()).onOrder += job.quantity();
    }
    Map<Integer, List<Lot>> byPeriod = lots.stream().collect(Collectors.groupingBy(Lot::period));
    List<Line> lines =
        request.plant().lines().stream().sorted(Comparator.comparing(Line::id)).toList();
    for (int period = first; period <= last; period++) {
      for (Lot lot : byPeriod.getOrDefault(period, List.of())) {
        release(lot, find(find(routings, lot.line()), lot.item()), find(queues, lot.line()));
      }
      for (Line line : lines) {
        work(line, find(queues, line.id()), period);
      }
      for (Flow flow : flows.values()) {
        close(flow, period);
      }
    }
  }

  private void release(Lot lot, Routing routing, Deque<Work> queue) {
    Flow flow = flow(lot.item());
    double quantity = lot.size().quantityAt(flow.net + flow.onOrder);
    if (quantity > 0) {
      flow.onOrder += quantity;
      queue.add(new Work(routing, routing.setupTime().mean().at(lot.period()), quantity, false));
    }
  }

  private void work(Line line, Deque<Work> queue, int period) {
    double limit = line.maxTime(period);
    double needed = 0;
    for (Work work : queue) {
      needed += work.setupTime + work.quantity * work.routing.unitTime().at(period);
    }
    boolean overloaded = needed > limit + 10 * ROUNDING * Math.max(1, limit);
    double left = overloaded ? limit : Double.POSITIVE_INFINITY;
    while (!queue.isEmpty() && left > 0) {
      Work work = queue.getFirst();
      lineCost += work.paid ? 0 : work.routing.setupCost().at(period);
      work.paid = true;
      double setup = Math.min(left, work.setupTime);
      work.setupTime -= setup;
      left -= setup;
      double pace = work.routing.unitTime().at(period);
      double made =
          work.setupTime > 0 ? 0 : work.quantity * pace <= left ? work.quantity : left / pace;
      left = made < work.quantity ? 0 : left - made * pace;
      work.quantity -= made;
      lineCost += made * work.routing.unitCost().at(period);
      deliver(
          work.routing.item(),
          (int) Math.min(last + 1L, (long) period + work.routing.leadTime()),
          made);
      if (work.quantity <= 0 && work.setupTime <= 0) {
        queue.removeFirst();
      }
    }
    double used = Math.min(needed, limit);
    find(timeUsed, line.id())[period - first] = used;
    lineCost += Math.max(0, used - line.capacity().at(period)) * line.overtime().cost().at(period);
    if (overloaded) {
      overloads.add(
          "line %s needs %s hours in period %s and has %s"
              .formatted(line.id(), Words.number(needed), period, Words.number(limit)));
    }
  }

  private void deliver(String item, int period, double quantity) {
    if (period <= last) {
      flow(item).deliveries[period - first] += quantity;
    }
  }

  private void close(Flow flow, int period) {
    double demand = request.forecast().of(flow.item.id()).mean().at(period);
    flow.onOrder -= flow.deliveries[period - first];
    flow.net += flow.deliveries[period - first] - demand;
    boolean counts = period <= flow.last;
    Series price = flow.net >= 0 ? flow.item.holdingCost() : flow.item.shortage().cost();
    flow.cost += counts ? Math.abs(flow.net) * price.at(period) : 0;
    if (counts && flow.shortfall == null && flow.net < -1e-7 * Math.max(1, demand)) {
      flow.shortfall =
          "%s by %s in period %s".formatted(flow.item.id(), Words.number(-flow.net), period);
    }
    flow.net = flow.item.shortage().isLost() ? Math.max(0, flow.net) : flow.net;
  }

  /** The item's opening net stock plus its deliveries so far, for so many periods. */
  double[] supply(String item, int periods) {
    double[] supply = new double[periods];
    double total = request.state().netStockOf(item);
    for (int t = 0; t < periods; t++) {
      total += flow(item).deliveries[t];
      supply[t] = total;
    }
    return supply;
  }

  double timeUsed(String line, int period) {
    return find(timeUsed, line)[period - first];
  }

  /** Setup, production and overtime costs. */
  double lineCost() {
    return lineCost;
  }

  /** An item's holding and shortage costs. */
  double stockCost(String item) {
    return flow(item).cost;
  }

  /** The replayed lots as a plan, with warnings of its overloads and shortfalls. */
  public Plan asPlan(List<Lot> lots) {
    double cost = lineCost;
    List<String> shortfalls = new ArrayList<>();
    for (Flow flow : flows.values()) {
      cost += flow.cost;
      if (flow.shortfall != null) {
        shortfalls.add(flow.shortfall);
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!overloads.isEmpty()) {
      warnings.add(
          "The plan overloads its lines at mean times, so work spills into later periods: "
              + Words.list(overloads, "; ")
              + ".");
    }
    if (!shortfalls.isEmpty()) {
      warnings.add("The plan runs short at mean demand: " + Words.list(shortfalls, "; ") + ".");
    }
    return new Plan(lots, last, cost, null, warnings, Set.of(), null);
  }

  private Flow flow(String item) {
    return find(flows, item);
  }

  private static <V> V find(Map<String, V> map, String id) {
    V value = map.get(id);
    if (value == null) {
      throw new IllegalArgumentException(
          "A lot names " + id + ", but the plant has no such line, or the line makes no such item");
    }
    return value;
  }
}
