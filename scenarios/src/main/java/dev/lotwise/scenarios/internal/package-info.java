/**
 * Random draws that are pure functions of a seed and a key. Start at {@link
 * dev.lotwise.scenarios.internal.Futures}.
 */
@NullMarked
package dev.lotwise.scenarios.internal;

import org.jspecify.annotations.NullMarked;
