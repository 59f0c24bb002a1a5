package dev.lotwise.lotsizing.internal.sequencing;

/**
 * A running total of cost, and of how far rules are broken. A breach of 1 is about as hard to mend
 * as missing one period's demand of one item.
 */
final class Score {
  double cost;
  double breach;

  void clear() {
    cost = 0;
    breach = 0;
  }

  boolean isFeasible() {
    return breach < 1e-11;
  }
}
