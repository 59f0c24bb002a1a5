/**
 * Simulated annealing over the order of each line's jobs, which run as late as they can. Start at
 * {@link dev.lotwise.lotsizing.internal.sequencing.SequenceSearch}.
 *
 * <p>A <em>level</em> is the total of an item's new supply so far. A line's periods count from the
 * first that is free to plan, and an item's from the start of its window.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.sequencing;

import org.jspecify.annotations.NullMarked;
