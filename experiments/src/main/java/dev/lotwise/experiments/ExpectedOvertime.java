package dev.lotwise.experiments;

import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.State;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import dev.lotwise.simulation.internal.Layout;
import dev.lotwise.simulation.internal.StockLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The overtime that fixed lots are expected to take under random setup times (Taş, Gendreau, Jabali
 * and Jans 2015). With L the work of a period, it is E(L − capacity)⁺ − E(L − limit)⁺. Work beyond
 * the limit joins the next period's.
 */
record ExpectedOvertime(double time, double cost) {
  private static final ExpectedOvertime NONE = new ExpectedOvertime(0, 0);

  /**
   * Empty if a lot's quantity is not fixed, or if work may spill on a line whose unit times change,
   * since its length then depends on which lot is left over. Empty too if a line that may work
   * overtime has more to its load than a setup and a run for each lot.
   */
  static Optional<ExpectedOvertime> of(Study study, List<Lot> lots) {
    if (!lots.stream().allMatch(lot -> lot.size() instanceof Lot.Fixed)) {
      return Optional.empty();
    }
    Layout layout = new Layout(study.plant(), study.forecast(), study.opening());
    List<Lot> released = lots.stream().filter(lot -> !isEmpty(layout, lot)).toList();
    Optional<ExpectedOvertime> total = Optional.of(NONE);
    for (Line line : study.plant().lines()) {
      total = total.flatMap(sum -> of(study, line, released).map(sum::plus));
    }
    return total;
  }

  private static Optional<ExpectedOvertime> of(Study study, Line line, List<Lot> lots) {
    if (line.overtime().max().max() == 0) {
      return Optional.of(NONE);
    }
    if (!isSumOfLots(study, line, lots)) {
      return Optional.empty();
    }
    Map<String, Routing> routings =
        line.makes().stream().collect(Collectors.toMap(Routing::item, routing -> routing));
    Map<Integer, List<Lot>> byPeriod =
        lots.stream()
            .filter(lot -> lot.line().equals(line.id()))
            .collect(Collectors.groupingBy(Lot::period));
    boolean steady = line.makes().stream().map(Routing::unitTime).allMatch(ExpectedOvertime::flat);
    ExpectedOvertime total = NONE;
    Spill spill = Spill.of(unfinished(study.opening(), line));
    for (int period = 1; period <= study.plant().periods(); period++) {
      if (period > 1 && !steady && !spill.isNone()) {
        return Optional.empty();
      }
      double runTime = 0;
      List<Law> terms = new ArrayList<>();
      for (Lot lot : byPeriod.getOrDefault(period, List.of())) {
        Routing routing = Objects.requireNonNull(routings.get(lot.item()));
        runTime += lot.size().quantityAt(0) * routing.unitTime().at(period);
        terms.add(Laws.of(routing.setupTime(), period));
      }
      Law setups = Laws.sum(terms);
      double capacity = line.capacity().at(period);
      double room = line.maxTime(period) - runTime;
      double time = spill.overrun(setups, capacity - runTime) - spill.overrun(setups, room);
      if (time > Figure.NOISE * capacity) {
        total = total.plus(new ExpectedOvertime(time, time * line.overtime().cost().at(period)));
      }
      spill = spill.next(setups, room);
    }
    return Optional.of(total);
  }

  /** Whether the line works without a break through lots that each have their own setup. */
  private static boolean isSumOfLots(Study study, Line line, List<Lot> lots) {
    Operation operation = line.operation();
    Set<String> assembled =
        study.plant().items().stream()
            .filter(item -> !item.components().isEmpty())
            .map(Item::id)
            .collect(Collectors.toSet());
    return !line.setups().keepsState()
        && line.setups().crew() == null
        && operation.breakdowns() == null
        && operation.downtime().isEmpty()
        && operation.limits().equals(Operation.Limits.NONE)
        && line.makes().stream()
            .noneMatch(
                routing ->
                    routing.runTime().isRandom()
                        || assembled.contains(routing.item())
                        || StockLimits.binds(routing.sizes().maxQuantity()))
        && lots.stream().noneMatch(lot -> lot.line().equals(line.id()) && lot.timing().start() > 0);
  }

  private static boolean isEmpty(Layout layout, Lot lot) {
    return lot.size().quantityAt(0) <= layout.tolerance(layout.itemNumber(lot.item()));
  }

  private static boolean flat(Series series) {
    return IntStream.rangeClosed(1, series.length()).allMatch(t -> series.at(t) == series.at(1));
  }

  private static double unfinished(State opening, Line line) {
    return opening.unfinished().stream()
        .filter(job -> job.line().equals(line.id()))
        .mapToDouble(
            job ->
                job.setupTime()
                    + job.quantity() * line.routing(job.item()).orElseThrow().unitTime().at(1))
        .sum();
  }

  private ExpectedOvertime plus(ExpectedOvertime other) {
    return new ExpectedOvertime(time + other.time, cost + other.cost);
  }
}
