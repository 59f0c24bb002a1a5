package dev.lotwise.lotsizing.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Choose each item's lots so as to minimise lot, stock and overtime costs within the buckets'
 * limits.
 */
public record Problem(int firstPeriod, List<ItemProblem> items, List<Bucket> buckets) {
  /** What the items' lots put into each bucket. */
  public List<Bucket.Load> loads(List<Supply> supplies) {
    BitSet[] slots = new BitSet[buckets.size()];
    Arrays.setAll(slots, b -> new BitSet());
    double[] runTime = new double[buckets.size()];
    double[] runVariance = new double[buckets.size()];
    for (int i = 0; i < items.size(); i++) {
      items.get(i).addRunVariance(supplies.get(i)::isOpen, runVariance);
      List<Source> sources = items.get(i).sources();
      for (int s = 0; s < sources.size(); s++) {
        Source source = sources.get(s);
        if (source.usesBucket() && supplies.get(i).isOpen(s)) {
          slots[source.bucket()].set(source.slot());
          runTime[source.bucket()] += source.unitTime() * supplies.get(i).quantity(s);
        }
      }
    }
    List<Bucket.Load> loads = new ArrayList<>();
    for (int b = 0; b < slots.length; b++) {
      loads.add(
          new Bucket.Load(
              buckets.get(b),
              slots[b],
              buckets.get(b).setups().total(slots[b], runVariance[b]),
              runTime[b]));
    }
    return loads;
  }

  /** Values the items' lots with the exact curves. */
  public Solution evaluate(List<Supply> supplies) {
    double objective = 0;
    boolean feasible = true;
    for (int i = 0; i < items.size(); i++) {
      ItemProblem item = items.get(i);
      SupplyPath path = item.path(supplies.get(i));
      objective += item.lotCost(supplies.get(i)) + path.total(item.stock().cost());
      for (Allowance allowance : item.stock().allowances()) {
        objective += allowance.isSoft() ? allowance.price() * allowance.excess(path) : 0;
      }
      feasible &= item.allows(supplies.get(i));
    }
    for (Bucket.Load load : loads(supplies)) {
      objective += load.bucket().overtimeCost() * load.overrun();
      feasible &= load.excess() == 0;
    }
    return new Solution(supplies, objective, feasible);
  }

  /** The length of the longest item's window. */
  public int periods() {
    return items.stream().mapToInt(ItemProblem::periods).max().orElse(0);
  }

  /** Whether every cost is exactly straight between known knots, for given setups. */
  public boolean isPiecewiseLinear() {
    return items.stream().allMatch(ItemProblem::isPiecewiseLinear)
        && buckets.stream().noneMatch(bucket -> bucket.setups().isRandom());
  }

  /** Whether tangents bound all its curves from below, as a MIP needs. */
  public boolean isConvex() {
    return items.stream()
        .allMatch(item -> item.stock().allowances().stream().allMatch(Allowance::convex));
  }

  /** The number of setups to decide. */
  public int decisions() {
    return items.stream().mapToInt(item -> item.sources().size()).sum();
  }

  /** The solution that makes nothing. */
  public Solution idle() {
    return evaluate(
        items.stream()
            .map(
                item ->
                    new Supply(
                        new boolean[item.sources().size()], new double[item.sources().size()]))
            .toList());
  }
}
