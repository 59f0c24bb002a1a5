/**
 * When to re-plan, what is frozen and what the planner is told. Start at {@link
 * dev.lotwise.rollinghorizon.Replan}.
 */
@NullMarked
package dev.lotwise.rollinghorizon;

import org.jspecify.annotations.NullMarked;
