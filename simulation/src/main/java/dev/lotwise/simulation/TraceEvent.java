package dev.lotwise.simulation;

import org.jspecify.annotations.Nullable;

/**
 * Something that happened in a replication.
 *
 * @param time working time since the start of the period
 * @param line null unless the event concerns a line
 * @param item null unless the event concerns an item
 * @param quantity units or time, as its kind says
 * @param netStock the item's stock less backlog after the event; null without an item
 */
public record TraceEvent(
    int period,
    double time,
    Kind kind,
    @Nullable String line,
    @Nullable String item,
    double quantity,
    @Nullable Double netStock) {
  /** What happened, and what the event's quantity is. */
  public enum Kind {
    /** So many units arrive after their lead time. */
    RECEIPT,
    /** A new plan takes effect. The quantity is 0. */
    PLAN,
    /** A lot of so many units joins its line's queue. */
    RELEASE,
    /** A setup begins for a lot of so many units. */
    SETUP_START,
    /** A setup ends, having taken so much time in all. */
    SETUP_END,
    /** A run ends or is cut off, having made so many good units in this period. */
    OUTPUT,
    /** So many units of a lot are left for the next period. */
    SPILL,
    /** A line has worked so much time beyond its capacity. */
    OVERTIME,
    /** So many units are demanded. */
    DEMAND,
    /** The period ends with so many units in backlog. */
    BACKLOG,
    /** So many units of the period's demand are lost. */
    LOST_SALE,
    /** A run has made so many bad units in this period, beside its output. */
    SCRAP
  }
}
