/**
 * The sets within which a robust plan holds. Start with {@link dev.lotwise.robust.UncertaintySet}.
 */
@NullMarked
package dev.lotwise.robust;

import org.jspecify.annotations.NullMarked;
