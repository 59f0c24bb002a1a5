/**
 * Turns YAML, JSON and CSV files into {@link dev.lotwise.formats.internal.input.Node}s, which know
 * their file and line. Not public API.
 */
@NullMarked
package dev.lotwise.formats.internal.input;

import org.jspecify.annotations.NullMarked;
