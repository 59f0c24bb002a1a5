/**
 * Reorder policies, one item at a time. Start at {@link
 * dev.lotwise.stochastic.internal.policy.DynamicPlanner} for the optimal levels of each period, and
 * at {@link dev.lotwise.stochastic.internal.policy.StationaryPlanner} for levels that never change.
 */
@NullMarked
package dev.lotwise.stochastic.internal.policy;

import org.jspecify.annotations.NullMarked;
