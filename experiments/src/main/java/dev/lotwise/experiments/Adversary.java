package dev.lotwise.experiments;

import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.model.Item;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Uncertain;
import dev.lotwise.robust.UncertaintySet;
import dev.lotwise.robust.internal.DemandSet;
import dev.lotwise.robust.internal.TimeSet;
import dev.lotwise.robust.internal.WorstDemand;
import dev.lotwise.scenarios.internal.law.Laws;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.internal.Controller;
import dev.lotwise.simulation.internal.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Seeks the scenario within a set in which a plan costs the most. Where deliveries are the same in
 * every scenario, the cost falls apart into each item's demands and each shift's times, and each
 * part has an exact answer. Otherwise those answers start a local search in the simulator.
 */
final class Adversary {
  /** The local search simulates at most so many periods of an item. */
  private static final long MOST_WORK = 3_000_000;

  /** The dynamic programmes of all items share so many steps. */
  private static final long MOST_STEPS = 40_000_000;

  private final Study study;
  private final UncertaintySet set;
  private final Plan plan;
  private final Rehearsal rehearsal;
  private final Controller controller;
  private final LawRanges ranges;
  private final TimeSet times;
  private final Map<String, DemandSet> demands = new TreeMap<>();
  private final Map<Quantity, Map<Uncertain, Double>> rises = new HashMap<>();

  // The scenario, as the shares of their ranges by which values stray.
  private final Map<String, double[]> demandShares = new HashMap<>();
  private Map<Quantity, Double> timeShares = Map.of();

  private double worst;
  private long work;

  Adversary(Study study, UncertaintySet set, Plan plan) {
    this.study = study;
    this.set = set;
    this.plan = plan;
    rehearsal = new Rehearsal(study);
    controller = rehearsal.following(plan);
    ranges = new LawRanges(set.range(), Map.of());
    times = new TimeSet(set.timeBudget(), ranges, study.plant());
    for (Item item : study.plant().items()) {
      Uncertain demand = study.forecast().of(item.id());
      if (demand.isRandom()) {
        int periods = study.plant().periods();
        demands.put(item.id(), new DemandSet(set.demandBudget(), ranges, item, demand, 1, periods));
        demandShares.put(item.id(), new double[periods]);
      }
    }
  }

  Robustness.WorstCase worstCase() {
    double atMeans = cost();
    worst = atMeans;
    Map<Quantity, Double> slowest = slowestTimes();
    timeShares = slowest;
    cost();
    boolean exact = isSupplySteady() && (slowest.isEmpty() || areShiftsApart());
    exact &= chooseDemands();
    double parted = cost();
    if (!exact && parted < atMeans) {
      timeShares = Map.of();
      demandShares.values().forEach(shares -> Arrays.fill(shares, 0));
    }
    worst = cost();
    boolean rising = !exact;
    while (rising && work < MOST_WORK) {
      double before = worst;
      demands.forEach(this::varyDemands);
      tryTimes(slowestTimes());
      tryTimes(Map.of());
      rising = worst > before;
    }
    List<Robustness.Value> scenario = scenario();
    return new Robustness.WorstCase(
        SetWords.of(set), worst, exact, atMeans, rehearsal.spills(), scenario);
  }

  private double cost() {
    work += rehearsal.layout().cells();
    return rehearsal.cost(controller, this::value);
  }

  private double value(Quantity quantity, Uncertain law, double mean) {
    if (quantity.kind() != Quantity.Kind.DEMAND) {
      double share = timeShares.getOrDefault(quantity, 0.0);
      return share == 0 ? mean : mean + share * rise(quantity, law);
    }
    DemandSet range = demands.get(quantity.item());
    int t = quantity.period() - 1;
    return range == null ? mean : Math.max(0, mean + range.change(t, shares(quantity.item())[t]));
  }

  private double rise(Quantity time, Uncertain law) {
    return rises
        .computeIfAbsent(time, key -> new HashMap<>())
        .computeIfAbsent(law, key -> ranges.up(law, time.period()));
  }

  private double[] shares(String item) {
    return Objects.requireNonNull(demandShares.get(item));
  }

  /** Spends each shift's budget on the longest delays that the lots of this scenario can have. */
  private Map<Quantity, Double> slowestTimes() {
    Map<Quantity, Double> delays = new TreeMap<>(Quantity.ORDER);
    rehearsal.run(
        controller,
        (quantity, law, mean) -> {
          if (quantity.kind() != Quantity.Kind.DEMAND) {
            delays.put(quantity, rise(quantity, law));
          }
          return value(quantity, law, mean);
        });
    Map<Quantity, Double> units =
        rehearsal
            .events(TraceEvent.Kind.RELEASE)
            .collect(Collectors.toMap(Adversary::unitTime, TraceEvent::quantity, Double::sum));
    delays.replaceAll(
        (time, rise) ->
            time.kind() == Quantity.Kind.UNIT_TIME ? rise * units.getOrDefault(time, 0.0) : rise);
    List<Map.Entry<Quantity, Double>> longestFirst = new ArrayList<>(delays.entrySet());
    longestFirst.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    Map<Quantity, Double> shares = new HashMap<>();
    Map<List<Object>, Integer> counts = new HashMap<>();
    for (Map.Entry<Quantity, Double> delay : longestFirst) {
      Quantity time = delay.getKey();
      int longer = counts.merge(List.of(time.line(), time.period()), 1, Integer::sum) - 1;
      double share = Math.min(1, times.budget(time.line(), time.period()) - longer);
      if (share > 0 && delay.getValue() > 0) {
        shares.put(time, share);
      }
    }
    return shares;
  }

  private static Quantity unitTime(TraceEvent release) {
    return Quantity.unitTime(
        String.valueOf(release.line()), String.valueOf(release.item()), release.period());
  }

  /** Whether no demand can change what is made. */
  private boolean isSupplySteady() {
    return plan.lots().stream()
            .allMatch(lot -> lot.isSetupOnly() || lot.size() instanceof Lot.Fixed)
        && study.plant().items().stream()
            .flatMap(item -> item.components().keySet().stream())
            .noneMatch(demands::containsKey);
  }

  /** Whether, judging by the latest run, longer times can only add overtime to their own shift. */
  private boolean areShiftsApart() {
    return rehearsal.events(TraceEvent.Kind.SPILL).findAny().isEmpty()
        && plan.lots().stream().allMatch(lot -> lot.timing().start() == 0)
        && plan.actions().shutdowns().isEmpty()
        && study.plant().items().stream().allMatch(item -> item.components().isEmpty())
        && study.plant().lines().stream()
            .allMatch(line -> line.setups().crew() == null && line.operation().standbyCost() == 0);
  }

  /** Gives each item its worst demands for the present deliveries; true if all are exact. */
  private boolean chooseDemands() {
    Layout layout = rehearsal.layout();
    boolean steady = isSupplySteady();
    // With no demand, stock shows the deliveries. Lots that react need mean demand to show theirs.
    double[] stock =
        rehearsal
            .run(
                controller,
                (quantity, law, mean) ->
                    steady && quantity.kind() == Quantity.Kind.DEMAND && law.isRandom()
                        ? 0
                        : value(quantity, law, mean))
            .netStock();
    boolean exact = true;
    for (Map.Entry<String, DemandSet> entry : demands.entrySet()) {
      int item = layout.itemNumber(entry.getKey());
      Uncertain demand = study.forecast().of(entry.getKey());
      double[] surplus = new double[layout.periods()];
      for (int period = 1; period <= surplus.length; period++) {
        double before = period == 1 ? 0 : stock[layout.cell(item, period - 1)];
        surplus[period - 1] =
            stock[layout.cell(item, period)] - before - (steady ? Laws.mean(demand, period) : 0);
      }
      WorstDemand found =
          new WorstDemand(
              entry.getValue(), layout.item(item), surplus, MOST_STEPS / demands.size());
      demandShares.put(entry.getKey(), found.shares());
      exact &= found.isExact();
    }
    return exact;
  }

  /** Moves budget from one period, or from none, to the highest or lowest demand of another. */
  private void varyDemands(String item, DemandSet range) {
    for (int from = 0; from < range.periods(); from++) {
      for (int to = 0; to < range.periods() && work < MOST_WORK; to++) {
        for (int sign = -1; sign <= 1 && (from == to || shares(item)[from] != 0); sign += 2) {
          double[] before = shares(item);
          double[] moved = before.clone();
          moved[from] = 0;
          moved[to] = sign * range.room(moved, to);
          demandShares.put(item, moved);
          if (!isWorse()) {
            demandShares.put(item, before);
          }
        }
      }
    }
  }

  private void tryTimes(Map<Quantity, Double> shares) {
    Map<Quantity, Double> before = timeShares;
    timeShares = shares;
    timeShares = isWorse() ? shares : before;
  }

  private boolean isWorse() {
    double cost = cost();
    boolean worse = cost > worst * (1 + Figure.NOISE);
    worst = worse ? cost : worst;
    return worse;
  }

  private List<Robustness.Value> scenario() {
    Map<Quantity, Robustness.Value> values = new TreeMap<>(Quantity.ORDER);
    rehearsal.run(
        controller,
        (quantity, law, mean) -> {
          double value = value(quantity, law, mean);
          if (value != mean || quantity.kind() == Quantity.Kind.DEMAND) {
            values.put(quantity, new Robustness.Value(quantity, value, mean));
          }
          return value;
        });
    return List.copyOf(values.values());
  }
}
