/** Measures the speed and memory targets. Start at {@link dev.lotwise.benchmarks.Benchmarks}. */
@NullMarked
package dev.lotwise.benchmarks;

import org.jspecify.annotations.NullMarked;
