/**
 * The simulator's machinery. Items and lines are numbered by a {@link
 * dev.lotwise.simulation.internal.Layout}, and arrays are reused from replication to replication.
 */
@NullMarked
package dev.lotwise.simulation.internal;

import org.jspecify.annotations.NullMarked;
