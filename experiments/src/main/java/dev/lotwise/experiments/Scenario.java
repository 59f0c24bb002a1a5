package dev.lotwise.experiments;

import java.util.List;
import java.util.Map;

/**
 * The future that every strategy meets in one replication.
 *
 * @param demand by item id in the study's order, with one entry for each period
 */
public record Scenario(Map<String, List<Double>> demand, List<SetupTimes> setupTimes) {
  /** For each period, how long the first setup of an item that a line plans for it takes. */
  public record SetupTimes(String line, String item, List<Double> times) {}
}
