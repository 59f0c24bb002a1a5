package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Routing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * What a request leaves to decide: the line time and the supply that unfinished and frozen work
 * leave, and the lots that could be made. Everything is in order of id, so that the order of a
 * study's lists cannot change a plan.
 */
public final class Window {
  final PlanRequest request;
  private final List<Bucket> buckets = new ArrayList<>();
  private final List<ItemWindow> items = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final MeanReplay committed;
  private final int lastServed;

  /** The setup times of a line in a period. */
  @FunctionalInterface
  public interface Times {
    SetupTimes of(Line line, int period);
  }

  public Window(PlanRequest request, Times times) {
    this.request = request;
    Map<String, Integer> leadTimes = new HashMap<>();
    request
        .plant()
        .lines()
        .forEach(
            line ->
                line.makes()
                    .forEach(
                        routing -> leadTimes.merge(routing.item(), routing.leadTime(), Math::max)));
    for (Item item : request.plant().items()) {
      Item.Purchase purchase = item.purchase();
      leadTimes.merge(item.id(), purchase == null ? 0 : purchase.leadTime(), Math::max);
    }
    lastServed = lastServed(leadTimes.values().stream().max(Integer::compare).orElse(0));
    committed =
        new MeanReplay(request, request.frozen(), request.frozenActions(), lastServed, Map.of());
    Map<String, List<Source>> lots = new HashMap<>();
    for (Line listed : sorted(request.plant().lines(), Line::id)) {
      Line line = listed.withMakes(sorted(listed.makes(), Routing::item));
      lines.add(line);
      for (int period = request.firstFreePeriod(); period <= request.lastPeriod(); period++) {
        double used = committed.line(line.id()).shift(period).end();
        addLots(line, Bucket.left(line, period, used, times.of(line, period)), lots);
      }
    }
    for (Item item : sorted(request.plant().items(), Item::id)) {
      int periods = lastServed(leadTimes.getOrDefault(item.id(), 0)) - request.firstPeriod() + 1;
      items.add(
          new ItemWindow(
              request,
              item,
              sources(item, lots.getOrDefault(item.id(), List.of())),
              committed.supply(item.id(), periods)));
    }
  }

  private int lastServed(int leadTime) {
    return (int) Math.min(request.plant().periods(), (long) request.lastPeriod() + leadTime);
  }

  /** An item's possible lots, and its purchases as sources without a line, in order of delivery. */
  private List<Source> sources(Item item, List<Source> lots) {
    List<Source> sources = new ArrayList<>(lots);
    Item.Purchase purchase = item.purchase();
    for (int period = request.firstFreePeriod();
        purchase != null && period <= request.lastPeriod();
        period++) {
      int release = period - request.firstPeriod();
      if (purchase.max().at(period) > 0
          && purchase.leadTime() <= request.plant().periods() - period) {
        sources.add(
            new Source(
                null,
                release,
                release + purchase.leadTime(),
                Source.UNLIMITED,
                0,
                0,
                purchase.cost().at(period),
                0,
                0));
      }
    }
    return sorted(sources, Source::delivery);
  }

  /** An item's setup cost, or its mean over the predecessors where it depends on them. */
  private static double setupCost(Line line, Routing routing, int period) {
    return line.setups().changeovers().isEmpty()
        ? routing.setupCost().at(period)
        : line.makes().stream()
            .filter(from -> !from.item().equals(routing.item()))
            .mapToDouble(from -> line.changeover(from.item(), routing).cost().at(period))
            .average()
            .orElse(0);
  }

  private void addLots(Line line, Bucket bucket, Map<String, List<Source>> lots) {
    boolean limited =
        Double.isFinite(bucket.limit())
            || (Double.isFinite(bucket.capacity()) && bucket.overtimeCost() > 0);
    int period = bucket.period();
    int release = period - request.firstPeriod();
    for (int slot = 0; slot < line.makes().size(); slot++) {
      Routing routing = line.makes().get(slot);
      double setupTime = bucket.setups().mean(slot);
      double unitTime = routing.unitTime().at(period);
      if (routing.leadTime() <= request.plant().periods() - period) {
        lots.computeIfAbsent(routing.item(), item -> new ArrayList<>())
            .add(
                new Source(
                    line.id(),
                    release,
                    release + routing.leadTime(),
                    limited ? buckets.size() : Source.UNLIMITED,
                    slot,
                    setupCost(line, routing, period),
                    routing.unitCost().at(period),
                    limited && !line.setups().keepsState() ? setupTime : 0,
                    unitTime));
      }
    }
    if (limited) {
      buckets.add(bucket);
    }
  }

  private static <T, K extends Comparable<K>> List<T> sorted(List<T> list, Function<T, K> key) {
    return list.stream().sorted(Comparator.comparing(key)).toList();
  }

  public List<ItemWindow> items() {
    return items;
  }

  /** The lines, each with its routings in order of item. */
  public List<Line> lines() {
    return lines;
  }

  /** The course of the unfinished and frozen work. */
  public MeanReplay committed() {
    return committed;
  }

  public List<Bucket> buckets() {
    return buckets;
  }

  Problem problem(Treatment treatment, IntFunction<Stock> stocks) {
    List<Bucket> all = new ArrayList<>(buckets);
    List<ItemProblem> problems = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      ItemWindow item = items.get(i);
      problems.add(
          item.problem(
              stocks.apply(i),
              treatment.writesOff(item) ? LostSales.writeOffs(item, all) : List.of()));
    }
    return new Problem(request.firstPeriod(), problems, all);
  }

  /** The setup, production and overtime costs of the unfinished and frozen work. */
  double committedCost() {
    return committed.lineCost();
  }

  /** Follows a plan's lots at mean demand and times, each item to the end of its own window. */
  public MeanReplay replay(List<Lot> lots) {
    return replay(lots, Actions.NONE);
  }

  public MeanReplay replay(List<Lot> lots, Actions actions) {
    Map<String, Integer> ends = new HashMap<>();
    items.forEach(item -> ends.put(item.item().id(), item.period(item.periods() - 1)));
    return new MeanReplay(request, lots, actions, lastServed, ends);
  }
}
