package dev.lotwise.experiments;

import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.ServiceTarget.Measure;
import dev.lotwise.simulation.internal.Layout;
import dev.lotwise.simulation.internal.Outcome;
import dev.lotwise.simulation.internal.Total;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The measures that an item needs only for its targets: service within a wait, and by cycle. */
final class TargetTally {
  private final int item;
  private final int[] allowedWaits;
  private final Ratios late;

  /** The number of periods, or 0 if no target concerns cycles. */
  private final int cycleStarts;

  /** Unserved demand and demand, by the period in which a cycle starts. */
  private final Ratios cycles;

  TargetTally(Layout layout, int item) {
    this.item = item;
    List<ServiceTarget> targets = layout.item(item).service();
    allowedWaits =
        targets.stream()
            .filter(target -> target.measure() == Measure.WITHIN)
            .mapToInt(ServiceTarget::periods)
            .sorted()
            .toArray();
    late = new Ratios(allowedWaits.length);
    boolean byCycle =
        targets.stream().anyMatch(target -> target.measure() == Measure.CYCLE_FILL_RATE);
    cycleStarts = byCycle ? layout.periods() : 0;
    cycles = new Ratios(cycleStarts);
  }

  void add(Outcome outcome) {
    for (int slot = 0; slot < allowedWaits.length; slot++) {
      double demand = outcome.totals().get(item, Total.DEMAND);
      late.add(slot, outcome.waits().late(item, allowedWaits[slot]), demand);
    }
    if (cycleStarts > 0) {
      outcome.forEachCycle(
          item, (first, unserved, demand) -> cycles.add(first - 1, unserved, demand));
    }
  }

  void merge(TargetTally other) {
    late.merge(other.late);
    cycles.merge(other.cycles);
  }

  @Nullable Estimate servedWithin(int periods, Intervals intervals) {
    return intervals.ratio(late, Arrays.binarySearch(allowedWaits, periods), true);
  }

  /**
   * The lowest fill rate of a cycle. So that rare cycles do not decide it, neighbouring starts are
   * pooled until they hold one cycle for every two replications; a remainder joins the last pool.
   */
  @Nullable Estimate lowestCycleFillRate(int replications) {
    long enough = Math.min(replications, Math.max(2, (replications + 1L) / 2));
    Ratios pools = new Ratios(cycleStarts + 1);
    int full = 0;
    for (int start = 0; start < cycleStarts; start++) {
      pools.merge(full, cycles, start);
      full += pools.count(full) >= enough ? 1 : 0;
    }
    // Every replication has a cycle from period 1, so the first pool is always full.
    pools.merge(full - 1, pools, full);
    List<Integer> measured = IntStream.range(0, full).filter(pools::isDefined).boxed().toList();
    if (measured.isEmpty()) {
      return null;
    }
    int worst = Collections.max(measured, Comparator.comparingDouble(pools::ratio));
    return new Intervals(pools.count(worst), measured.size()).ratio(pools, worst, true);
  }
}
