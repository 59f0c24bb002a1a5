/**
 * The discrete-event plant and its measures. Users see its {@link
 * dev.lotwise.simulation.TraceEvent}s; to read the code, start at {@link
 * dev.lotwise.simulation.internal.PlantSimulator}.
 */
@NullMarked
package dev.lotwise.simulation;

import org.jspecify.annotations.NullMarked;
