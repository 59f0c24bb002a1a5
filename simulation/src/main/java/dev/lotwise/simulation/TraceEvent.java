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
    /** A run ends or is cut off, having made so many good units since it last was. */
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
    /** A run has made so many bad units, beside its output. */
    SCRAP,
    /** A run has used up so many units of a component, which is the event's item. */
    USE,
    /** A lot has lost so much time waiting for components or the crew. */
    WAIT,
    /** A line fails, and its repair will take so much time. */
    BREAKDOWN,
    /** So many units are bought. They are in stock at once, or come as a receipt. */
    PURCHASE,
    /** So many units are sold as planned. */
    SALE,
    /** So many units of a planned sale are not in stock. */
    MISSED_SALE,
    /** A line is shut down. The quantity is 0. */
    SHUTDOWN,
    /** An order for so many units arrives within the period, in place of a demand at its end. */
    ORDER
  }
}
