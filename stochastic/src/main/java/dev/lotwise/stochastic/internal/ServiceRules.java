package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Polyline;
import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An item's service targets as floors under its supply and allowances of expected shortage. */
final class ServiceRules {
  private static final LossCurve NO_DEMAND = LossCurve.ofDemand(Laws.ofSample(0));

  private final ItemWindow item;
  private final List<LossCurve> shortage;

  /** The first period whose service a plan can change. */
  private final int first;

  ServiceRules(ItemWindow item, List<LossCurve> shortage) {
    this.item = item;
    this.shortage = shortage;
    first = item.firstDelivery();
  }

  Stock imposedOn(Stock stock) {
    Stock result = stock;
    List<Allowance> allowances = new ArrayList<>();
    for (ServiceTarget target :
        first < item.periods() ? item.item().service() : List.<ServiceTarget>of()) {
      double allowed = 1 - target.level();
      switch (target.measure()) {
        case ALPHA -> result = withQuantiles(result, target.level());
        case FILL_RATE, WITHIN -> allowances.add(late(target.periods(), allowed));
        case GAMMA -> allowances.add(backlog(allowed * demand(first, item.periods() - 1)));
        case DELTA -> allowances.add(backlog(allowed * mostBacklog()));
        case CYCLE_FILL_RATE ->
            throw new IllegalArgumentException(
                "A cycleFillRate target is not supported by this method. Use fillRate.");
      }
    }
    return result.withAllowances(allowances);
  }

  private Stock withQuantiles(Stock stock, double level) {
    double[] floors =
        IntStream.range(0, item.periods())
            .mapToDouble(
                t -> t < first ? Double.NEGATIVE_INFINITY : shortage.get(t).law().quantile(level))
            .toArray();
    return stock.withFloors((start, t) -> Math.max(floors[t], stock.floors().in(start, t)));
  }

  /** The demand that is still unserved after it has waited so many periods. */
  private Allowance late(int wait, double allowed) {
    Curve[] curves = new Curve[item.periods()];
    Arrays.setAll(
        curves,
        t ->
            t < first || due(t, wait) < 0
                ? Polyline.ZERO
                : new NewShortage(through(due(t, wait)), through(t - wait - 1)));
    return new Allowance(
        (start, t) -> curves[t],
        allowed * demand(Math.max(0, first - wait), due(item.periods() - 1, wait)),
        false);
  }

  /**
   * The latest period whose demand is late if it is unserved in period t. At the horizon all of it
   * is.
   */
  private int due(int t, int wait) {
    return item.period(t) == item.request().plant().periods() ? t : t - wait;
  }

  private Allowance backlog(double limit) {
    return new Allowance((start, t) -> t < first ? Polyline.ZERO : shortage.get(t), limit, true);
  }

  /** The window's share of the backlog that the horizon would see if nothing were ever supplied. */
  private double mostBacklog() {
    int horizon = item.request().plant().periods();
    double most =
        IntStream.rangeClosed(1, horizon)
            .mapToDouble(period -> (horizon - period + 1) * Laws.mean(item.demand(), period))
            .sum();
    return most * (item.periods() - first) / horizon;
  }

  private LossCurve through(int t) {
    return t < 0 ? NO_DEMAND : shortage.get(t);
  }

  private double demand(int from, int to) {
    return to < from ? 0 : through(to).law().mean() - through(from - 1).law().mean();
  }
}
