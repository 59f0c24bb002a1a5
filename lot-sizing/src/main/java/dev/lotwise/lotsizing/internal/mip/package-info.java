/**
 * The problem as a mixed-integer programme: one region for each item and each bucket, which meet at
 * the setup and quantity variables. Start at {@code Formulation}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.mip;

import org.jspecify.annotations.NullMarked;
