package dev.lotwise.robust.internal;

import dev.lotwise.model.Uncertain;

/** What a set needs to know of distributions. */
public interface Ranges {
  /** How far a value may lie above its mean. */
  double up(Uncertain value, int period);

  /** How far it may lie below, which is at most the mean. */
  double down(Uncertain value, int period);

  /** For each period, the least supply above the mean demand since the first that gives a cover. */
  double[] reserves(Uncertain demand, int first, int last, Cover cover);
}
