/**
 * Budgets of uncertainty and their robust counterparts. Start at {@link
 * dev.lotwise.robust.internal.BudgetTreatment}.
 */
@NullMarked
package dev.lotwise.robust.internal;

import org.jspecify.annotations.NullMarked;
