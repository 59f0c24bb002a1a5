/**
 * Dynamic safety stocks. Start at {@link
 * dev.lotwise.stochastic.internal.safety.SafetyStockPlanner}: for each line it searches for a
 * {@code Sequence} on tabulated levels, and a {@code LinePlan} then fits the levels on sampled
 * paths.
 */
@NullMarked
package dev.lotwise.stochastic.internal.safety;

import org.jspecify.annotations.NullMarked;
