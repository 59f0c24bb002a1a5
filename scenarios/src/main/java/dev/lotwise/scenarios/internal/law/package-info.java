/**
 * Probability laws with their first-order loss functions, and the laws of their sums. Start at
 * {@link dev.lotwise.scenarios.internal.law.Laws}.
 */
@NullMarked
package dev.lotwise.scenarios.internal.law;

import org.jspecify.annotations.NullMarked;
