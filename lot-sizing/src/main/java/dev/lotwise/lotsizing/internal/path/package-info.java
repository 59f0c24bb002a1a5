/**
 * Order-up-to plans of items that share no line time, as shortest paths. Start at {@link
 * dev.lotwise.lotsizing.internal.path.ShortestPath}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.path;

import org.jspecify.annotations.NullMarked;
