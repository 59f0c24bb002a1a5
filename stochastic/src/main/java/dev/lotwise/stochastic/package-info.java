/**
 * Planning for the least expected cost. This package holds what a study can name; the planners and
 * their cost curves are under {@code internal}.
 */
@NullMarked
package dev.lotwise.stochastic;

import org.jspecify.annotations.NullMarked;
