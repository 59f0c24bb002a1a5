/** Convex cost curves: the form in which every treatment of uncertainty reaches the searches. */
@NullMarked
package dev.lotwise.lotsizing.internal.curve;

import org.jspecify.annotations.NullMarked;
