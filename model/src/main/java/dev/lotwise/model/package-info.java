/**
 * The immutable vocabulary of Lotwise. Start at {@link dev.lotwise.model.Planner}: it turns a
 * plant, its state and a forecast into a plan. Periods count from 1.
 */
@NullMarked
package dev.lotwise.model;

import org.jspecify.annotations.NullMarked;
