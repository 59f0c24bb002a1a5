/**
 * The problem that every search solves: items, each with curves over its cumulative supply, times
 * buckets of line time. Periods here count from 0 at the start of the window. Start at {@link
 * dev.lotwise.lotsizing.internal.problem.Problem}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.problem;

import org.jspecify.annotations.NullMarked;
