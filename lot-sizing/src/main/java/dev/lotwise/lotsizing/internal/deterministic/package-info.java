/**
 * The planners that take demand and times at their means: the user's own lots, the optimum, and the
 * classic rules.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.deterministic;

import org.jspecify.annotations.NullMarked;
