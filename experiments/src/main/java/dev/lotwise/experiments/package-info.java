/**
 * The library's front door. A {@link dev.lotwise.experiments.Study} goes into an {@link
 * dev.lotwise.experiments.Experiment}, and a {@link dev.lotwise.experiments.Comparison} comes out.
 */
@NullMarked
package dev.lotwise.experiments;

import org.jspecify.annotations.NullMarked;
