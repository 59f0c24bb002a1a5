package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Points;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the rows' costs over mean load. Where setups are uncertain that cost depends on which are
 * made, so a row is fitted to one set of setups: it is exact for that set and close for similar
 * ones.
 */
final class RowCosts {
  /** Overrunning a limit by one part in this many costs as much as a whole plan. */
  private static final double PENALTY = 1e3;

  private final Problem problem;
  private final RowLayout layout;
  private final double[] penalty;
  private final Row[] atMeans;
  private final Map<Fit, Row> fitted = new HashMap<>();

  private record Fit(int bucket, BitSet slots, double runVariance) {}

  RowCosts(Problem problem, RowLayout layout, double planCost) {
    this.problem = problem;
    this.layout = layout;
    penalty = new double[layout.size()];
    Arrays.fill(penalty, PENALTY * planCost);
    atMeans = new Row[layout.size()];
    for (int i = 0; i < problem.items().size(); i++) {
      ItemProblem item = problem.items().get(i);
      outbid(item);
      for (int a = 0; a < item.stock().allowances().size(); a++) {
        int row = layout.allowanceRow(i, a);
        Allowance allowance = item.stock().allowances().get(a);
        double limit = allowance.limit() / layout.scale(row);
        atMeans[row] =
            allowance.isSoft()
                ? new Row(
                    new double[] {limit},
                    new double[1],
                    allowance.price() * layout.scale(row),
                    Double.POSITIVE_INFINITY)
                : new Row(new double[] {limit}, new double[1], penalty[row], limit);
      }
    }
    for (int b = 0; b < problem.buckets().size(); b++) {
      atMeans[b] = row(b, problem.buckets().get(b).setups().total(new BitSet()), new Points());
    }
  }

  /** Keeps each penalty well above what a unit of time could save the item. */
  private void outbid(ItemProblem item) {
    double saving = 0;
    for (int period = 0; period < item.periods(); period++) {
      saving +=
          Math.abs(item.stock().cost().in(CycleCurves.OPENING, period).slope(item.base(period)));
      for (Allowance allowance : item.stock().allowances()) {
        saving += allowance.isSoft() ? allowance.price() : 0;
      }
    }
    for (Source source : item.sources()) {
      if (source.usesBucket() && source.unitTime() > 0) {
        int row = source.bucket();
        penalty[row] = Math.max(penalty[row], 10 * saving / source.unitTime() * layout.scale(row));
      }
    }
  }

  /**
   * Rows with every setup at its mean. They under-estimate the true costs, by Jensen's inequality.
   */
  Row[] atMeans() {
    return atMeans;
  }

  /** Rows fitted to the setups of one column for each item. */
  Row[] fittedTo(List<Column> columns) {
    BitSet[] slots = new BitSet[problem.buckets().size()];
    Arrays.setAll(slots, b -> new BitSet());
    double[] runVariance = new double[slots.length];
    for (Column column : columns) {
      problem.items().get(column.item).addRunVariance(column.open::get, runVariance);
      List<Source> sources = problem.items().get(column.item).sources();
      for (int s = column.open.nextSetBit(0); s >= 0; s = column.open.nextSetBit(s + 1)) {
        if (sources.get(s).usesBucket()) {
          slots[sources.get(s).bucket()].set(sources.get(s).slot());
        }
      }
    }
    Row[] rows = atMeans.clone();
    for (int b = 0; b < slots.length; b++) {
      Bucket bucket = problem.buckets().get(b);
      if (!bucket.isCertain()) {
        rows[b] =
            fitted.computeIfAbsent(
                new Fit(b, slots[b], runVariance[b]),
                fit ->
                    row(
                        fit.bucket,
                        bucket.setups().total(fit.slots, fit.runVariance),
                        new Points()));
      }
    }
    return rows;
  }

  /**
   * Rows fitted to some loads, with more breakpoints near them, out to a share of the usual
   * spacing.
   */
  Row[] around(List<Bucket.Load> loads, double reach) {
    Row[] rows = atMeans.clone();
    for (int b = 0; b < loads.size(); b++) {
      Bucket.Load load = loads.get(b);
      Curve overrun = load.setups().overrun();
      Points slacks = new Points();
      if (!overrun.isPolyline()) {
        double[] knots = overrun.knots();
        double step = reach * (knots[knots.length - 1] - knots[0]) / knots.length / 3;
        double slack = load.bucket().capacity() - load.runTime();
        for (int k = -2; k <= 2; k++) {
          slacks.add(slack + k * step);
        }
        slacks.add(overrun.kinkNear(slack));
      }
      rows[b] = row(b, load.setups(), slacks);
    }
    return rows;
  }

  private Row row(int b, SetupTimes.Total setups, Points slacks) {
    Bucket bucket = problem.buckets().get(b);
    Curve overrun = setups.overrun();
    double scale = layout.scale(b);
    double leastSlack = setups.reserved() - bucket.maxOvertime();
    if (bucket.overtimeCost() > 0 || Double.isInfinite(leastSlack)) {
      Arrays.stream(overrun.knots()).forEach(slacks::add);
    }
    double[] sorted = slacks.sorted();
    double[] loads = new double[sorted.length + 1];
    double[] costs = new double[sorted.length + 1];
    int count = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int k = sorted.length - 1; k >= -1; k--) {
      double slack = k < 0 ? leastSlack : sorted[k];
      if (k < 0
          ? Double.isFinite(slack)
          : slack > leastSlack + 1e-10 * scale && slack < previous - 1e-10 * scale) {
        loads[count] = (bucket.capacity() - slack + setups.mean()) / scale;
        costs[count++] = bucket.overtimeCost() == 0 ? 0 : bucket.overtimeCost() * overrun.at(slack);
        previous = slack;
      }
    }
    boolean limited = Double.isFinite(leastSlack);
    double lastSlope = bucket.overtimeCost() * scale + (limited ? penalty[b] : 0);
    return new Row(
        Arrays.copyOf(loads, count),
        Arrays.copyOf(costs, count),
        lastSlope,
        limited ? loads[count - 1] : Double.POSITIVE_INFINITY);
  }
}
