package dev.lotwise.stochastic.internal.scrap;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A local search over one item's lots, which are whole numbers in order of delivery. */
final class LotMoves {
  private static final int NONE = -1;
  private static final int MOST_SWEEPS = 6;

  private final ToDoubleFunction<long[]> objective;
  private final long[] most;
  private final long typical;
  private long[] lots;
  private double value;

  /** Takes the largest size of each lot, and the demand of a period. */
  LotMoves(ToDoubleFunction<long[]> objective, long[] start, long[] most, long typical) {
    this.objective = objective;
    this.most = most;
    this.typical = typical;
    lots = start;
    value = objective.applyAsDouble(start);
  }

  long[] lots() {
    return lots;
  }

  /** Resizes each lot, and moves units between lots up to so many apart. */
  void resize(int reach) {
    long finest = Math.max(1, typical / 500);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double before = value;
      int[] open = IntStream.range(0, lots.length).filter(lot -> lots[lot] > 0).toArray();
      for (int a = 0; a < open.length; a++) {
        slide(open[a], NONE, finest);
        for (int b = a + 1; b < open.length && b - a <= reach; b++) {
          slide(open[a], open[b], finest);
        }
      }
      if (value > before - 1e-6 * Math.abs(before)) {
        return;
      }
    }
  }

  /** Tries to add a lot at a place, or to drop or move the one that is there. */
  void rearrange(int lot) {
    int before = open(lot, -1);
    int after = open(lot, 1);
    if (lots[lot] == 0) {
      int donor = before == NONE ? after : before;
      long share = donor == NONE ? typical : Math.max(1, lots[donor] / 2);
      attempt(lot, moved(donor, lot, share));
      if (lots[lot] == 0 && before != NONE && after != NONE) {
        attempt(lot, moved(after, lot, Math.max(1, lots[after] / 2)));
      }
      return;
    }
    int[] takers = {before, after, lot - 1, lot + 1};
    for (int taker : IntStream.of(takers).filter(at -> at < lots.length).distinct().toArray()) {
      if (lots[lot] > 0) {
        attempt(taker == NONE ? lot : taker, moved(lot, taker, lots[lot]));
      }
    }
  }

  /** Keeps a change if it pays once the lots around it are roughly resized. */
  private void attempt(int place, long[] changed) {
    long[] kept = lots;
    double keptValue = value;
    lots = changed;
    value = objective.applyAsDouble(changed);
    int[] near =
        IntStream.of(open(place, -1), place, open(place, 1))
            .filter(lot -> lot != NONE && changed[lot] > 0)
            .toArray();
    long finest = Math.max(1, typical / 16);
    for (int at = 0; at < near.length; at++) {
      slide(near[at], NONE, finest);
      if (at + 1 < near.length) {
        slide(near[at], near[at + 1], finest);
      }
    }
    if (!isBelow(value, keptValue)) {
      lots = kept;
      value = keptValue;
    }
  }

  /** A pattern search on the size of a lot, at the expense of another or of none. */
  private void slide(int lot, int other, long finest) {
    long step = Math.max(finest, lots[lot] / 8);
    while (step >= finest) {
      if (accepts(moved(other, lot, step))) {
        while (accepts(moved(other, lot, step))) {
          step *= 2;
        }
      } else if (accepts(moved(lot, other, step))) {
        while (accepts(moved(lot, other, step))) {
          step *= 2;
        }
      } else {
        step = step > finest ? Math.max(finest, step / 3) : 0;
      }
    }
  }

  private boolean accepts(long[] trial) {
    double trialValue = objective.applyAsDouble(trial);
    if (!isBelow(trialValue, value)) {
      return false;
    }
    lots = trial;
    value = trialValue;
    return true;
  }

  private static boolean isBelow(double value, double other) {
    return value < other - 1e-10 * Math.abs(other) - 1e-12;
  }

  private long[] moved(int from, int to, long amount) {
    long[] moved = lots.clone();
    long taken = from == NONE ? amount : Math.min(amount, lots[from]);
    if (from != NONE) {
      moved[from] -= taken;
    }
    if (to != NONE) {
      moved[to] = Math.min(most[to], moved[to] + taken);
    }
    return moved;
  }

  /** The nearest lot in a direction. */
  private int open(int from, int direction) {
    for (int lot = from + direction; lot >= 0 && lot < lots.length; lot += direction) {
      if (lots[lot] > 0) {
        return lot;
      }
    }
    return NONE;
  }
}
