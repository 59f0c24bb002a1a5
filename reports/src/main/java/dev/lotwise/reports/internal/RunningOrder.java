package dev.lotwise.reports.internal;

import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What one line does in each period of a first plan, step by step. */
public record RunningOrder(String line, List<List<Step>> periods) {
  /** Beyond this many lots, the page leaves the running order to plans.csv. */
  private static final int MOST_LOTS = 5_000;

  /**
   * A lot or a shutdown.
   *
   * @param makes false for a setup alone, and for a shutdown
   */
  public record Step(String what, String detail, boolean makes) {}

  /** The lines on which order matters: those whose time is split up, or whose lots are timed. */
  public static List<RunningOrder> of(StrategyResult strategy, int periods) {
    Plan plan = strategy.firstPlan();
    if (plan.lots().size() > MOST_LOTS) {
      return List.of();
    }
    return strategy.lines().stream()
        .filter(line -> line.metrics().containsKey(Metric.SETUP_TIME) || isTimed(plan, line.id()))
        .map(
            line ->
                new RunningOrder(
                    line.id(),
                    IntStream.rangeClosed(1, periods)
                        .mapToObj(period -> steps(plan, line.id(), period))
                        .toList()))
        .toList();
  }

  private static boolean isTimed(Plan plan, String line) {
    return plan.actions().shutdowns().stream().anyMatch(shutdown -> shutdown.line().equals(line))
        || plan.lots().stream()
            .filter(lot -> lot.line().equals(line))
            .anyMatch(lot -> lot.isSetupOnly() || !lot.timing().equals(Lot.Timing.ANY));
  }

  /** A shutdown takes its turn before the first lot with a later start. */
  private static List<Step> steps(Plan plan, String line, int period) {
    Deque<Double> shutdowns =
        plan.actions().shutdowns().stream()
            .filter(shutdown -> shutdown.period() == period && shutdown.line().equals(line))
            .map(Actions.Shutdown::start)
            .sorted()
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<Step> steps = new ArrayList<>();
    for (Lot lot : plan.lots()) {
      if (lot.period() == period && lot.line().equals(line)) {
        while (!shutdowns.isEmpty() && shutdowns.getFirst() < lot.timing().start()) {
          steps.add(shutdown(shutdowns.removeFirst()));
        }
        steps.add(step(lot));
      }
    }
    shutdowns.forEach(start -> steps.add(shutdown(start)));
    return steps;
  }

  private static Step step(Lot lot) {
    double until = lot.timing().until();
    String size = lot.isSetupOnly() ? "setup only" : PlanGrid.text(lot.size());
    return new Step(
        lot.item(),
        size
            + from(lot.timing().start())
            + (Double.isFinite(until) ? ", until " + PlanGrid.units(until) : ""),
        !lot.isSetupOnly());
  }

  private static Step shutdown(double start) {
    return new Step("Shut down", "from " + PlanGrid.units(start), false);
  }

  private static String from(double start) {
    return start > Figure.NOISE ? ", from " + PlanGrid.units(start) : "";
  }
}
