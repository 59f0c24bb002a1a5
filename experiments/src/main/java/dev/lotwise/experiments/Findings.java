package dev.lotwise.experiments;

import dev.lotwise.lotsizing.internal.plan.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is amiss in a given plan: one warning for each fact, which names its first few places. */
final class Findings {
  private final Map<String, Set<String>> placesByFact = new LinkedHashMap<>();

  void add(String fact, String place, int period) {
    placesByFact
        .computeIfAbsent(fact, unused -> new LinkedHashSet<>())
        .add(place + " in period " + period);
  }

  /** Notes that something is off by an amount, unless that is 0. */
  void add(String fact, String subject, double amount, int period) {
    if (amount > 0) {
      add(fact, subject + " by " + Words.number(amount), period);
    }
  }

  List<String> warnings() {
    return placesByFact.entrySet().stream()
        .map(fact -> fact.getKey() + ": " + Words.list(List.copyOf(fact.getValue()), "; ") + ".")
        .toList();
  }
}
