package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.plan.Outlook;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.lotsizing.internal.problem.SupplyPath;
import dev.lotwise.model.ServiceTarget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** An item's service targets as floors under its supply and allowances of expected shortage. */
final class ServiceRules {
  /**
   * However bad the past, a re-plan may spend this share of the allowance of the periods that it
   * can change.
   */
  private static final double LEAST_SHARE = 0.2;

  private final Exposure exposure;
  private final ItemWindow item;
  private final int periods;
  private final boolean replanning;

  ServiceRules(Exposure exposure) {
    this.exposure = exposure;
    item = exposure.item;
    periods = item.periods();
    replanning = item.request().previous() != null;
  }

  Stock imposedOn(Stock stock) {
    Stock result = stock;
    List<Allowance> allowances = new ArrayList<>();
    for (ServiceTarget target : item.item().service()) {
      switch (target.measure()) {
        case ALPHA ->
            result =
                withFloors(
                    result, (start, t) -> exposure.closing(start, t).quantile(target.level()));
        case CYCLE_FILL_RATE ->
            result = withFloors(result.asCyclic(), (start, t) -> cycleFloor(target, start, t));
        case FILL_RATE, WITHIN, GAMMA, DELTA -> allowances.add(allowance(target));
      }
    }
    return result.withAllowances(allowances);
  }

  /** A re-plan leaves alone the periods that it can no longer change. */
  private Stock withFloors(Stock stock, Stock.Floors floors) {
    double[][] table = new double[stock.cyclic() ? periods + 1 : 1][periods];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.NaN));
    return stock.withFloors(
        (start, t) -> {
          double[] row = table[stock.cyclic() ? start + 1 : 0];
          if (Double.isNaN(row[t])) {
            row[t] =
                Math.max(
                    stock.floors().in(start, t),
                    replanning && t < item.firstDelivery()
                        ? Double.NEGATIVE_INFINITY
                        : floors.in(start, t));
          }
          return row[t];
        });
  }

  /** The least supply at which the cycle, were it to end in period t, would have its fill rate. */
  private double cycleFloor(ServiceTarget target, int start, int t) {
    int first = cycleStart(start, t);
    Curve unserved =
        new NewShortage(
            exposure.closing(start, t), exposure.through(start, t, Math.max(0, first) - 1));
    double demand = exposure.meanThrough(t) - exposure.meanThrough(first - 1);
    double limit =
        (1 - target.level()) * demand
            + (first == CycleCurves.OPENING ? Math.max(0, credit(target)) : 0);
    double[] knots = unserved.knots();
    double low = Math.min(knots[0], exposure.through(start, t, Math.max(0, first) - 1).knots()[0]);
    double high = knots[knots.length - 1];
    if (demand == 0 || unserved.at(low) <= limit) {
      return Double.NEGATIVE_INFINITY;
    }
    return unserved.at(high) >= limit
        ? high
        : new BrentSolver(1e-11 * (high - low))
            .solve(500, supply -> unserved.at(supply) - limit, low, high);
  }

  /** A receipt or a frozen lot starts a cycle too. */
  private int cycleStart(int start, int t) {
    int first = t;
    while (first > Math.max(0, start) && item.base(first) <= item.base(first - 1)) {
      first--;
    }
    return first == 0
            && start == CycleCurves.OPENING
            && item.base(0) <= item.request().state().netStockOf(item.item().id())
        ? CycleCurves.OPENING
        : first;
  }

  /**
   * Only the start of a window is executed, and there shortages are fewer than later on. So a
   * re-plan gets what the earlier plans' executed periods left unspent, several times over while
   * the window is long, but never more than the horizon has left.
   */
  private Allowance allowance(ServiceTarget target) {
    CycleCurves shortage = exposure.cached(shortage(target));
    double[] allowed = allowed(target, periods);
    double limit = Arrays.stream(allowed).sum();
    if (replanning) {
      double least = 0;
      double luck = 0;
      for (int t = 0; t < periods; t++) {
        if (t < item.firstDelivery()) {
          double unavoidable = shortage.in(CycleCurves.OPENING, t).at(item.base(t));
          least += unavoidable;
          luck += unavoidable - charged(target, t, unavoidable);
        } else {
          least += LEAST_SHARE * allowed[t];
        }
      }
      int executed =
          item.previousOutlook() instanceof ServiceOutlook outlook
              ? item.period(0) - outlook.firstPeriod()
              : periods;
      double credit = credit(target);
      double left =
          credit
              + Arrays.stream(
                      allowed(target, item.request().plant().periods() - item.period(0) + 1))
                  .sum();
      limit =
          Math.max(
              least,
              luck + Math.min(left, limit + Math.max(1, periods / (2.0 * executed)) * credit));
    }
    return new Allowance(
        shortage,
        limit,
        target.measure() == ServiceTarget.Measure.GAMMA
            || target.measure() == ServiceTarget.Measure.DELTA);
  }

  /**
   * A period that can no longer be changed is charged what was expected when it was settled.
   * Otherwise good luck would be spent while bad luck could not be made up, and service would fall
   * short.
   */
  private double charged(ServiceTarget target, int t, double expectedNow) {
    return t < item.firstDelivery() && item.previousOutlook() instanceof ServiceOutlook outlook
        ? outlook.expectedIn(target, item.period(t)).orElse(expectedNow)
        : expectedNow;
  }

  private double credit(ServiceTarget target) {
    return item.previousOutlook() instanceof ServiceOutlook outlook
        ? outlook.creditIn(target, item.period(0))
        : 0;
  }

  /** What counts against a target in each period. */
  private CycleCurves shortage(ServiceTarget target) {
    if (target.measure() == ServiceTarget.Measure.GAMMA
        || target.measure() == ServiceTarget.Measure.DELTA) {
      return exposure::closing;
    }
    return (start, t) ->
        new NewShortage(
            exposure.through(start, t, due(t, target.periods())),
            exposure.through(start, t, t - target.periods() - 1));
  }

  /**
   * The latest period whose demand is late if it is unserved in period t. At the horizon all of it
   * is.
   */
  private int due(int t, int wait) {
    return item.period(t) == item.request().plant().periods() ? t : t - wait;
  }

  /** Each period's part of what a target allows over the horizon. */
  private double[] allowed(ServiceTarget target, int count) {
    int horizon = item.request().plant().periods();

    double[] allowed = new double[count];
    if (target.measure() == ServiceTarget.Measure.DELTA) {
      Arrays.fill(
          allowed,
          (1 - target.level())
              * IntStream.rangeClosed(1, horizon)
                  .mapToDouble(period -> (horizon - period + 1) * exposure.meanDemandIn(period))
                  .sum()
              / horizon);
    } else {
      Arrays.setAll(
          allowed,
          t ->
              (1 - target.level())
                  * IntStream.rangeClosed(
                          Math.max(1, item.period(t) - target.periods()),
                          item.period(due(t, target.periods())))
                      .mapToDouble(exposure::meanDemandIn)
                      .sum());
    }
    return allowed;
  }

  /** The service that a supply is expected to give. */
  Outlook outlook(SupplyPath path) {
    Map<ServiceTarget, ServiceOutlook.Account> accounts = new HashMap<>();
    for (ServiceTarget target : item.item().service()) {
      CycleCurves curves = shortage(target);
      double[] expected = new double[periods];
      BitSet starts = new BitSet();
      for (int t = 0; t < periods; t++) {
        boolean chance = target.measure() == ServiceTarget.Measure.ALPHA;
        double supply = path.supply(t);
        expected[t] =
            chance
                ? exposure.closing(path.start(t), t).tail(supply + 1e-10 * Math.abs(supply))
                : charged(target, t, curves.in(path.start(t), t).at(supply));
        starts.set(
            t,
            chance
                || (target.measure() == ServiceTarget.Measure.CYCLE_FILL_RATE
                    && cycleStart(path.start(t), t) == t));
      }
      double[] allowed = allowed(target, periods);
      if (target.measure() == ServiceTarget.Measure.ALPHA) {
        Arrays.fill(allowed, 1 - target.level());
      }
      accounts.put(target, new ServiceOutlook.Account(credit(target), allowed, expected, starts));
    }
    return new ServiceOutlook(item.period(0), Map.copyOf(accounts));
  }
}
