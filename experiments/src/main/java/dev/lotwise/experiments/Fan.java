package dev.lotwise.experiments;

import java.util.List;

/** Percentiles of closing net stock across replications, one entry for each period. */
public record Fan(
    List<Double> p5, List<Double> p25, List<Double> p50, List<Double> p75, List<Double> p95) {}
