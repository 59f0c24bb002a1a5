/**
 * The files that commands write. Start at {@link dev.lotwise.formats.internal.output.OutputFolder}.
 * Not public API.
 */
@NullMarked
package dev.lotwise.formats.internal.output;

import org.jspecify.annotations.NullMarked;
