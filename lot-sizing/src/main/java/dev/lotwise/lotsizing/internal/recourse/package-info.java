/**
 * Two-stage models over explicit scenarios. Start at {@link
 * dev.lotwise.lotsizing.internal.recourse.TwoStageModel}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.recourse;

import org.jspecify.annotations.NullMarked;
