/**
 * Dantzig-Wolfe decomposition by item: a small master prices line time, and a dynamic programme
 * over cumulative supply plans each item at those prices. Start at {@link
 * dev.lotwise.lotsizing.internal.decomposition.Decomposition}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.decomposition;

import org.jspecify.annotations.NullMarked;
