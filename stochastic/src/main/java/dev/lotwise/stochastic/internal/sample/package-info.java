/**
 * The scenarios of two-stage plans. Start at {@link
 * dev.lotwise.stochastic.internal.sample.ScenarioSet}.
 */
@NullMarked
package dev.lotwise.stochastic.internal.sample;

import org.jspecify.annotations.NullMarked;
