/**
 * From a request to a problem, and from its solution to a plan. A method supplies a {@link
 * dev.lotwise.lotsizing.internal.plan.Treatment}; start at {@link
 * dev.lotwise.lotsizing.internal.plan.CurvePlanner}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.plan;

import org.jspecify.annotations.NullMarked;
