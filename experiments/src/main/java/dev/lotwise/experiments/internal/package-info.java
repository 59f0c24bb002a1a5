/** Shared by Lotwise's own modules. Not for other callers: it may change in any release. */
@NullMarked
package dev.lotwise.experiments.internal;

import org.jspecify.annotations.NullMarked;
