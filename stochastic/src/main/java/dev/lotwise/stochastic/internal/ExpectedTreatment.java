package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.plan.Treatment;
import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.model.Line;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Expected stock and overtime costs of fixed quantities, with service targets as floors and
 * allowances.
 */
public final class ExpectedTreatment implements Treatment {
  private final Beliefs beliefs;
  private final Memo<DemandKey, List<LossCurve>> shortages = new Memo<>(4000);
  private final Memo<SetupKey, SetupTimes> setups = new Memo<>(400);

  private record DemandKey(String item, Uncertain forecast, int first, int last, long seed) {}

  private record SetupKey(Line line, int period, long seed) {}

  public ExpectedTreatment(Beliefs beliefs) {
    this.beliefs = beliefs;
  }

  @Override
  public Stock stock(ItemWindow item) {
    DemandKey key =
        new DemandKey(
            item.item().id(),
            item.demand(),
            item.period(0),
            item.period(item.periods() - 1),
            item.request().seed());
    List<LossCurve> shortage =
        shortages.get(
            key,
            () ->
                beliefs.demand(key.item, key.forecast, key.first, key.last, key.seed).stream()
                    .map(LossCurve::ofDemand)
                    .toList());
    double[] floors = new double[item.periods()];
    Arrays.fill(floors, Double.NEGATIVE_INFINITY);
    for (int t = 0; t < floors.length && item.item().mustBeCovered(); t++) {
      floors[t] =
          (t == 0 ? 0 : floors[t - 1]) + beliefs.meanDemand(key.item, key.forecast, item.period(t));
    }
    Stock stock =
        Stock.byPeriod(
            item.periods(),
            t -> shortage.get(t).priced(item.holdingCost(t), item.shortageCost(t)),
            t -> floors[t]);
    return new ServiceRules(item, shortage).imposedOn(stock);
  }

  @Override
  public SetupTimes setupTimes(Line line, int period, long seed) {
    if (line.makes().stream().noneMatch(routing -> routing.setupTime().isRandom(period))) {
      return BudgetedSetups.atMeans(line, period);
    }
    boolean alike =
        beliefs.isAlikeInAllPeriods()
            && line.makes().stream()
                .allMatch(
                    routing ->
                        routing.setupTime().mean().length() == 1
                            && routing.setupTime().sd().length() == 1);
    return setups.get(
        new SetupKey(line, alike ? 1 : period, seed), () -> beliefs.setups(line, period, seed));
  }

  @Override
  public List<String> caveats(ItemWindow item) {
    List<String> caveats = new ArrayList<>();
    if (item.item().shortage().isLost()
        && (item.demand().isRandom() || !item.item().service().isEmpty())) {
      caveats.add(
          "Lost sales of %s are approximated: the plan counts each period's expected shortage as if"
              + " earlier losses had not eased it, so it errs towards more stock.");
    }
    if (!item.item().service().isEmpty() && item.firstDelivery() > 0) {
      caveats.add(
          "No lot of %s can arrive in the first periods, so the plan holds its service target only"
              + " from the first delivery on.");
    }
    return caveats;
  }
}
