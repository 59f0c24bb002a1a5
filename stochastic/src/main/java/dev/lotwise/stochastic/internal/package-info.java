/**
 * Expected costs as curves. Start at {@link dev.lotwise.stochastic.internal.ExpectedTreatment}: the
 * loss-function and two-stage methods differ only in their {@link
 * dev.lotwise.stochastic.internal.Beliefs}.
 */
@NullMarked
package dev.lotwise.stochastic.internal;

import org.jspecify.annotations.NullMarked;
