package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.plan.MeanReplay;
import dev.lotwise.lotsizing.internal.plan.Window;
import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Routing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a plan of fixed quantities settles for an adjustable one. */
final class FixedSetups {
  private final BudgetTreatment treatment;
  private final List<Lot> lots;
  private final Window window;
  private final MeanReplay replay;
  private final Map<String, DemandSet> demands = new HashMap<>();

  FixedSetups(PlanRequest request, BudgetTreatment treatment, List<Lot> lots) {
    this.treatment = treatment;
    this.lots = lots;
    window = new Window(request, BudgetedSetups::atMeans);
    replay = window.replay(lots);
    window.items().forEach(item -> demands.put(item.item().id(), treatment.demands(item)));
  }

  List<ItemWindow> items() {
    return window.items();
  }

  Line line(String id) {
    return window.lines().stream().filter(line -> line.id().equals(id)).findFirst().orElseThrow();
  }

  DemandSet demands(String item) {
    return Objects.requireNonNull(demands.get(item));
  }

  /** The setups that a line begins in a period, each as a routing with that changeover's time. */
  List<Routing> changeovers(Line line, int period) {
    return replay.line(line.id()).shift(period).setups();
  }

  SetupTimes times(Line line, int period) {
    return treatment.setupTimes(line, period, 0);
  }

  /** Lots keep their quantities in the periods that share a setup. */
  boolean mayChange(Lot lot) {
    Line line = line(lot.line());
    int before = lot.period() - 1;
    while (before > 0 && line.maxTime(before) == 0) {
      before--;
    }
    return !lot.isSetupOnly() && !pauses(line, before) && !pauses(line, lot.period());
  }

  private boolean pauses(Line line, int period) {
    return lots.stream()
        .filter(lot -> lot.period() == period && lot.line().equals(line.id()))
        .anyMatch(lot -> Double.isFinite(lot.timing().until()));
  }
}
