package dev.lotwise.experiments;

import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import dev.lotwise.robust.UncertaintySet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Adds the worst cases and the prices of robustness that a study's strategies ask for. */
final class StressTests {
  private static final List<Metric> PRICED =
      List.of(Metric.TOTAL_COST, Metric.FILL_RATE, Metric.WORST_ALPHA);

  private final Study study;
  private final int threads;
  private boolean reproducible;

  StressTests(Study study, int threads) {
    this.study = study;
    this.threads = threads;
  }

  Comparison addTo(Comparison comparison) {
    reproducible = comparison.reproducible();
    List<Robustness> all = new ArrayList<>();
    for (Strategy strategy : study.strategies()) {
      UncertaintySet set = strategy.worstCase();
      Plan plan = comparison.strategy(strategy.name()).firstPlan();
      List<Robustness.Price> prices =
          strategy.method() instanceof Method.Robust robust
              ? robust.pricedSets().stream().map(other -> price(strategy, robust, other)).toList()
              : List.of();
      if (set != null || !prices.isEmpty()) {
        all.add(
            new Robustness(
                strategy.name(),
                set == null ? null : new Adversary(study, set, plan).worstCase(),
                prices));
      }
    }
    return comparison.with(all, reproducible);
  }

  private Robustness.Price price(Strategy strategy, Method.Robust robust, UncertaintySet set) {
    Method method = new Method.Robust(set, robust.adjustable(), List.of(), robust.solve());
    Experiment experiment =
        Experiment.of(
            study.withStrategies(
                List.of(new Strategy(strategy.name(), method, strategy.replan()))));
    String demandBudget = SetWords.of(set.demandBudget());
    String timeBudget = SetWords.of(set.timeBudget());
    Comparison comparison;
    try {
      comparison = experiment.threads(threads).run();
    } catch (NoFeasiblePlanException none) {
      reproducible &= robust.solve().timeLimit() == null;
      return new Robustness.Price(demandBudget, timeBudget, null, false, null, Map.of());
    }
    reproducible &= comparison.reproducible();
    StrategyResult result = comparison.strategy(strategy.name());
    Plan plan = result.firstPlan();
    Map<Metric, Estimate> metrics = new EnumMap<>(result.metrics());
    metrics.keySet().retainAll(PRICED);
    Rehearsal rehearsal = new Rehearsal(study);
    boolean once = strategy.replan() == null;
    Replay atMeans =
        once
            ? rehearsal.replay(rehearsal.following(plan), Map.of())
            : experiment.replay(strategy.name(), Map.of());
    return new Robustness.Price(
        demandBudget,
        timeBudget,
        once ? plan.cost() : null,
        once && plan.is(Plan.Flag.OPTIMAL),
        atMeans.cost(),
        Collections.unmodifiableMap(metrics));
  }
}
