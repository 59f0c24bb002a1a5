package dev.lotwise.stochastic.internal.safety;

import org.jspecify.annotations.Nullable;

/**
 * What befell one lot's cycle, summed over the paths. A cycle lasts from the end of the lot's run
 * until the end of the item's next.
 */
final class Cycle {
  /** Whether its level is beyond the plan's reach, as for the opening stock and frozen lots. */
  final boolean settled;

  final Needs orders;
  double demand;
  double shortage;

  /** By period of the window, the paths on which this cycle was the first to leave it short. */
  final int[] failures;

  // On the current path: the position before the lot was released, and after.
  double before;
  double after;

  private final double ceiling;
  private final @Nullable Needs[] periods;

  Cycle(boolean settled, double ceiling, int periods) {
    this.settled = settled;
    this.ceiling = ceiling;
    this.periods = new Needs[periods];
    orders = new Needs(ceiling);
    failures = new int[periods];
  }

  /** Notes the level that would have kept a period of the window from running short. */
  void needed(int at, double level) {
    Needs needs = periods[at];
    if (needs == null) {
      needs = new Needs(ceiling);
      periods[at] = needs;
    }
    needs.add(level);
  }

  /** The least level at which a period of the window fails on no more than so many paths. */
  double levelFailing(int at, double paths) {
    Needs needs = periods[at];
    return needs == null ? 0 : needs.levelExceeded(paths);
  }
}
