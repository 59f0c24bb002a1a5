package dev.lotwise.lotsizing.internal.decomposition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column for each item, with their value on the grid. */
record Candidate(List<Column> columns, double value, boolean feasible) {
  boolean beats(@Nullable Candidate other) {
    return other == null || (feasible == other.feasible ? value < other.value : feasible);
  }
}
