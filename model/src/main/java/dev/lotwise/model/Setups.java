package dev.lotwise.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a line gets from one item to the next. On every kind but {@code PER_PERIOD}, a lot of the
 * item that the line is set up for needs no setup.
 *
 * @param changeovers what replaces an item's own setup after a given predecessor
 * @param idleKeepsSetup false if a period with capacity and no work leaves the line set up for
 *     nothing; only a discrete line may be so
 * @param split whether a plan may begin a setup in one period and finish it in a later one
 * @param crew the lines that name the same crew change over one at a time; null for none
 */
public record Setups(
    Kind kind,
    Map<Pair, Changeover> changeovers,
    boolean idleKeepsSetup,
    boolean split,
    @Nullable String crew) {
  public static final Setups PER_PERIOD = of(Kind.PER_PERIOD);

  /** What a plan may do on the line within a period. */
  public enum Kind {
    /** Every lot has a setup of its own (CLSP). */
    PER_PERIOD("per-period"),
    /** Any number of lots in sequence; the last setup carries over (CLSD). */
    CARRY_OVER("carry-over"),
    /** One changeover at most (PLSP). */
    PROPORTIONAL("proportional"),
    /** One item at most (CSLP). */
    CONTINUOUS("continuous"),
    /** One item for the whole period, or nothing (DLSP). */
    DISCRETE("discrete"),
    /** One item in each micro-period of a grid that all such lines share (GLSP). */
    MICRO_PERIODS("micro-periods");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** The value of {@code setups} in a study. */
    public String key() {
      return key;
    }
  }

  /** Two different items, in running order. */
  public record Pair(String from, String to) {}

  /** The cost and the time of one setup. */
  public record Changeover(Series cost, Uncertain time) {
    public static final Changeover NONE = new Changeover(Series.ZERO, Uncertain.ZERO);
  }

  public Setups {
    changeovers = Collections.unmodifiableMap(new LinkedHashMap<>(changeovers));
  }

  /** A kind with its defaults. */
  public static Setups of(Kind kind) {
    return new Setups(kind, Map.of(), kind != Kind.DISCRETE, kind != Kind.PER_PERIOD, null);
  }

  public Setups withChangeovers(Map<Pair, Changeover> others) {
    return new Setups(kind, others, idleKeepsSetup, split, crew);
  }

  /** Whether the line remembers what it is set up for. */
  public boolean keepsState() {
    return kind != Kind.PER_PERIOD;
  }
}
