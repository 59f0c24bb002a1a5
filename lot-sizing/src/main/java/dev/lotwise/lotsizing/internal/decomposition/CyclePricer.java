package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The recursion over cumulative supply for curves that depend on when the cycle started. It keeps a
 * row of values for each start that is still possible, and so takes O(periods² × grid).
 */
final class CyclePricer implements Pricer {
  private final double[] levels;
  private final int[] deliveries;
  private final int periods;
  private final Scratch scratch;

  /** By period, then by start + 1; null where no lot can start a cycle. */
  private final CurveTables.@Nullable Cell[][] cells;

  CyclePricer(CurveTables tables, Scratch scratch) {
    this.scratch = scratch;
    levels = tables.levels;
    periods = tables.item.periods();
    deliveries = tables.item.sources().stream().mapToInt(Source::delivery).toArray();
    cells = new CurveTables.Cell[periods][];
    for (int period = 0; period < periods; period++) {
      cells[period] = new CurveTables.Cell[period + 2];
      for (int start = CycleCurves.OPENING; start <= period; start++) {
        boolean possible =
            start == CycleCurves.OPENING || Arrays.binarySearch(deliveries, start) >= 0;
        cells[period][start + 1] = possible ? tables.cell(start, period) : null;
      }
    }
  }

  /** The values once some lot up to this source has been made in its period. */
  private double[] started(int source) {
    return scratch.row(source, levels.length);
  }

  /** The values before any lot of a period. */
  private double[] before(int period) {
    return scratch.row(deliveries.length + period, levels.length);
  }

  /** The values so far of the cycle from a start. */
  private double[] running(int start) {
    return scratch.row(deliveries.length + periods + start + 1, levels.length);
  }

  @Override
  public double solve(Charges charges, Fixings fixings) {
    List<Integer> starts = new ArrayList<>(List.of(CycleCurves.OPENING));
    Arrays.fill(running(CycleCurves.OPENING), Double.POSITIVE_INFINITY);
    running(CycleCurves.OPENING)[0] = 0;
    int s = 0;
    for (int period = 0; period < periods; period++) {
      int last = -1;
      boolean forced = false;
      for (; s < deliveries.length && deliveries[s] == period; s++) {
        if (!fixings.closed.get(s)) {
          if (last < 0) {
            least(starts, before(period));
          }
          raise(s, last, forced, charges, fixings.open.get(s));
          forced |= fixings.open.get(s);
          last = s;
        }
      }
      if (forced) {
        starts.clear();
      }
      if (last >= 0) {
        System.arraycopy(started(last), 0, running(period), 0, levels.length);
        starts.add(period);
      }
      for (int start : starts) {
        cell(start, period).addTo(running(start), charges.shortage());
      }
    }
    double[] end = scratch.row(deliveries.length + 2 * periods + 1, levels.length);
    least(starts, end);
    return end[LevelPricer.cheapest(end, levels.length)];
  }

  /**
   * A lot follows an earlier one of its period, or is the first unless an earlier one is forced.
   */
  private void raise(int s, int last, boolean afterForced, Charges charges, boolean forced) {
    int period = deliveries[s];
    if (last >= 0) {
      LevelPricer.raise(
          levels, started(last), started(s), charges.setup()[s], charges.unit()[s], forced);
    }
    if (!afterForced) {
      double[] first = last < 0 ? started(s) : running(period);
      LevelPricer.raise(levels, before(period), first, charges.setup()[s], charges.unit()[s], true);
      lower(started(s), first);
    }
  }

  private void least(List<Integer> starts, double[] least) {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    starts.forEach(start -> lower(least, running(start)));
  }

  private void lower(double[] values, double[] others) {
    for (int g = 0; g < levels.length; g++) {
      values[g] = Math.min(values[g], others[g]);
    }
  }

  private CurveTables.Cell cell(int start, int period) {
    return Objects.requireNonNull(cells[period][start + 1]);
  }

  @Override
  public Lots lots(Charges charges, Fixings fixings) {
    boolean[] open = new boolean[deliveries.length];
    double[] quantity = new double[deliveries.length];
    double[] used = new double[charges.shortage().length];
    double stockCost = 0;
    int level =
        LevelPricer.cheapest(
            scratch.row(deliveries.length + 2 * periods + 1, levels.length), levels.length);
    for (int end = periods; end >= 0; ) {
      int s = lastLotBefore(end, level, charges, fixings);
      int start = s < 0 ? CycleCurves.OPENING : deliveries[s];
      for (int period = Math.max(0, start); period < end; period++) {
        stockCost += cell(start, period).read(level, used);
      }
      level = s < 0 ? 0 : traceLots(s, level, charges, fixings, new Lots(open, quantity, 0, used));
      end = start;
    }
    return new Lots(open, quantity, stockCost, used);
  }

  /**
   * The last usable source of the period that best starts a cycle at a level up to an end; −1 for
   * the opening.
   */
  private int lastLotBefore(int end, int level, Charges charges, Fixings fixings) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int seen = end;
    for (int s = deliveries.length - 1; s >= 0; s--) {
      if (deliveries[s] < seen && !fixings.closed.get(s)) {
        seen = deliveries[s];
        double value = started(s)[level] + cycle(seen, end, level, charges);
        best = value < least ? s : best;
        least = Math.min(least, value);
      }
      if (deliveries[s] < end && fixings.open.get(s)) {
        return best;
      }
    }
    return level == 0 && cycle(CycleCurves.OPENING, end, 0, charges) <= least ? -1 : best;
  }

  private double cycle(int start, int end, int level, Charges charges) {
    double value = 0;
    for (int period = Math.max(0, start); period < end; period++) {
      value += cell(start, period).charged(level, charges.shortage());
    }
    return value;
  }

  /**
   * Finds the lots of one period that reach a level, from its last source back, and returns the
   * level before them.
   */
  private int traceLots(int last, int reached, Charges charges, Fixings fixings, Lots lots) {
    double[] before = before(deliveries[last]);
    int level = reached;
    for (int s = last; ; ) {
      int earlier = -1;
      boolean afterForced = false;
      for (int other = s - 1; other >= 0 && deliveries[other] == deliveries[s]; other--) {
        earlier = earlier < 0 && !fixings.closed.get(other) ? other : earlier;
        afterForced |= fixings.open.get(other);
      }
      double asFirst = afterForced ? Double.POSITIVE_INFINITY : after(before, s, level, charges);
      double asNext =
          earlier < 0 ? Double.POSITIVE_INFINITY : after(started(earlier), s, level, charges);
      if (earlier < 0
          || fixings.open.get(s)
          || Math.min(asFirst, asNext) < started(earlier)[level]) {
        boolean first = earlier < 0 || asFirst <= asNext;
        int from =
            LevelPricer.origin(levels, first ? before : started(earlier), level, charges.unit()[s]);
        lots.open()[s] = true;
        lots.quantity()[s] = levels[level] - levels[from];
        level = from;
        if (first) {
          return level;
        }
      }
      s = earlier;
    }
  }

  private double after(double[] values, int s, int level, Charges charges) {
    int from = LevelPricer.origin(levels, values, level, charges.unit()[s]);
    return values[from] + charges.setup()[s] + charges.unit()[s] * (levels[level] - levels[from]);
  }
}
