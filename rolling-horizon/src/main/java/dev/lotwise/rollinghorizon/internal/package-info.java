/** The re-planning loop. Start at {@link dev.lotwise.rollinghorizon.internal.RollingHorizon}. */
@NullMarked
package dev.lotwise.rollinghorizon.internal;

import org.jspecify.annotations.NullMarked;
