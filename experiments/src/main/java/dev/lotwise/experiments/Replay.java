package dev.lotwise.experiments;

import dev.lotwise.simulation.TraceEvent;
import java.util.List;

/**
 * One run through given demands and times.
 *
 * @param spills whether units were left for a later period
 * @param unused the given times that no lot met
 */
public record Replay(double cost, boolean spills, List<TraceEvent> events, List<Quantity> unused) {}
