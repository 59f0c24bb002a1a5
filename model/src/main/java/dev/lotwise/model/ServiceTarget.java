package dev.lotwise.model;

/**
 * The service that an item must get.
 *
 * @param level a share between 0 and 1, both excluded
 * @param periods the longest wait that counts as served under {@code WITHIN}; otherwise 0
 */
public record ServiceTarget(Measure measure, double level, int periods) {
  /** How service is counted. */
  public enum Measure {
    /** The chance of ending a period with no unmet demand, in every period. */
    ALPHA("alpha"),
    /** The share of demand served in its own period, over the horizon. */
    FILL_RATE("fillRate"),
    /** The same share, in every replenishment cycle. */
    CYCLE_FILL_RATE("cycleFillRate"),
    /** One less the sum of closing backlogs as a share of demand. */
    GAMMA("gamma"),
    /** One less the sum of closing backlogs as a share of the most that it could be. */
    DELTA("delta"),
    /** The share of demand that waits no longer than a number of periods. */
    WITHIN("within");

    private final String key;

    Measure(String key) {
      this.key = key;
    }

    /** The name in studies and results. */
    public String key() {
      return key;
    }
  }

  public ServiceTarget {
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException("A service target lies between 0 and 1, not at " + level);
    }
  }

  public ServiceTarget(Measure measure, double level) {
    this(measure, level, 0);
  }
}
