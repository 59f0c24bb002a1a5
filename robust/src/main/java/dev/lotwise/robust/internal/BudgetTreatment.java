package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.plan.Treatment;
import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.model.Line;
import java.util.List;

/**
 * The worst case within budgets of uncertainty (Bertsimas and Sim 2004; Bertsimas and Thiele 2006).
 *
 * @param deviation how far a demand or a setup time may stray, in standard deviations
 * @param demandBudget how many periods of an item's cumulative demand may be at their extreme
 * @param timeBudget how many setups of a line and period may be at theirs
 */
public record BudgetTreatment(double deviation, double demandBudget, double timeBudget)
    implements Treatment {
  @Override
  public Stock stock(ItemWindow item) {
    double[] up = new double[item.periods()];
    double[] down = new double[item.periods()];
    double[] highest = new double[item.periods()];
    double[] lowest = new double[item.periods()];
    for (int t = 0; t < item.periods(); t++) {
      up[t] = deviation * item.demand().spread(item.period(t));
      down[t] = Math.min(up[t], item.demand().mean().at(item.period(t)));
      highest[t] = item.meanDemand(t) + BudgetedSetups.protection(up, demandBudget);
      lowest[t] = item.meanDemand(t) - BudgetedSetups.protection(down, demandBudget);
    }
    return Stock.byPeriod(
        item.periods(),
        t -> worstCost(lowest[t], highest[t], item.holdingCost(t), item.shortageCost(t)),
        t -> floor(item, t, highest[t]));
  }

  /** The greater of the holding cost at the lowest demand and the shortage cost at the highest. */
  private static Curve worstCost(double lowest, double highest, double holding, double shortage) {
    double balance =
        shortage == 0 ? lowest : lowest + (highest - lowest) * shortage / (holding + shortage);
    return Polyline.vee(balance, holding * (balance - lowest), -shortage, holding);
  }

  /** An item whose shortages have a target, or no price, is covered against the highest demand. */
  private static double floor(ItemWindow item, int t, double highest) {
    if (t < item.firstDelivery()) {
      return item.item().mustBeCovered() ? item.meanDemand(t) : Double.NEGATIVE_INFINITY;
    }
    return item.item().mustBeCovered() || !item.item().service().isEmpty()
        ? highest
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public SetupTimes setupTimes(Line line, int period, long seed) {
    double[] means =
        line.makes().stream()
            .mapToDouble(routing -> routing.setupTime().mean().at(period))
            .toArray();
    double[] deviations =
        line.makes().stream()
            .mapToDouble(routing -> deviation * routing.setupTime().spread(period))
            .toArray();
    return new BudgetedSetups(means, deviations, timeBudget);
  }

  @Override
  public List<String> caveats(ItemWindow item) {
    if (!item.item().service().isEmpty()) {
      return List.of(
          "A robust plan does not aim at the service target of %s. It covers the highest demand"
              + " within its budget.");
    }
    return item.item().shortage().isLost() && item.demand().isRandom()
        ? List.of(
            "Lost sales of %s are approximated: the plan charges the worst shortage of each period"
                + " as if earlier losses had not eased it.")
        : List.of();
  }
}
