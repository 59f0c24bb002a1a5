/**
 * A shop as a mixed-integer programme. Each kind of line is one {@code LineModel}, and each item an
 * {@code ItemModel} over the method's curves; they meet at the quantities and setup states of a
 * {@code Shift}. Start at {@code ShopFormulation}.
 */
@NullMarked
package dev.lotwise.lotsizing.internal.formulation;

import org.jspecify.annotations.NullMarked;
