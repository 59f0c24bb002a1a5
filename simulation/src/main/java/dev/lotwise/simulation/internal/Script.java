package dev.lotwise.simulation.internal;

import dev.lotwise.model.Uncertain;

/** Demands and times that are given instead of drawn. Each is asked for with its mean. */
public interface Script {
  double demand(String item, int period, double mean);

  /**
   * The setup before a lot.
   *
   * @param lot its place among those of its item that the line releases in the period, from 1
   * @param law that of the changeover that the lot meets
   */
  double setupTime(String line, String item, int period, int lot, Uncertain law, double mean);

  /** The time per unit of all the lots of an item that a line releases in a period. */
  double unitTime(String line, String item, int period, Uncertain law, double mean);
}
