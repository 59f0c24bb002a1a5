/**
 * Planning under random yield. {@link dev.lotwise.stochastic.internal.scrap.MeanYield} plans on
 * expected good output, {@link dev.lotwise.stochastic.internal.scrap.ExpectedYield} on its
 * distribution, and {@link dev.lotwise.stochastic.internal.scrap.OptimalYield} finds a policy.
 */
@NullMarked
package dev.lotwise.stochastic.internal.scrap;

import org.jspecify.annotations.NullMarked;
