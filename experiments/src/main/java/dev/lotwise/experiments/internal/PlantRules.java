package dev.lotwise.experiments.internal;

import dev.lotwise.model.Forecast;
import dev.lotwise.model.Plant;
import dev.lotwise.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rules that tie the parts of a plant together. Every series must fit the horizon. */
public final class PlantRules {
  private final Plant plant;
  private final State opening;
  private final Predicate<String> written;
  private final List<Breach> breaches = new ArrayList<>();

  private PlantRules(Plant plant, State opening, Predicate<String> written) {
    this.plant = plant;
    this.opening = opening;
    this.written = written;
  }

  /**
   * Every breach. An empty id stands for one that could not be read, and breaks no rule.
   *
   * @param written whether a file has a key at a place, even if it holds the default
   */
  public static List<Breach> check(
      Plant plant, Forecast forecast, State opening, Predicate<String> written) {
    PlantRules rules = new PlantRules(plant, opening, written);
    for (int at = 0; at < plant.items().size(); at++) {
      new ItemRules(rules, "items[" + at + "]", plant.items().get(at)).check(forecast);
    }
    for (int at = 0; at < plant.lines().size(); at++) {
      new LineRules(rules, "lines[" + at + "]", plant.lines().get(at)).check();
    }
    rules.checkCycles();
    rules.checkOrders();
    return List.copyOf(rules.breaches);
  }

  Plant plant() {
    return plant;
  }

  State opening() {
    return opening;
  }

  boolean isWritten(String place) {
    return written.test(place);
  }

  void require(boolean holds, String place, String message) {
    if (!holds) {
      breaches.add(new Breach(place, message));
    }
  }

  /** Notes the first period in which a rule does not hold; the message has a {@code %s} for it. */
  void requireAlways(IntPredicate holds, String place, String message) {
    IntStream.rangeClosed(1, plant.periods())
        .filter(holds.negate())
        .findFirst()
        .ifPresent(period -> require(false, place, message.replace("%s", "" + period)));
  }

  private void checkOrders() {
    Plant.Orders orders = plant.orders();
    if (orders != null) {
      require(orders.perPeriod() >= 1, "orders.perPeriod", "must be 1 or more.");
      requireAlways(
          period ->
              plant.lines().stream().anyMatch(line -> Double.isFinite(line.capacity().at(period))),
          "orders",
          "arrive within the regular time of a line, but none has a capacity in period %s. Give a"
              + " line a capacity.");
    }
  }

  private void checkCycles() {
    Map<String, Integer> places = new HashMap<>();
    for (int at = 0; at < plant.items().size(); at++) {
      places.putIfAbsent(plant.items().get(at).id(), at);
    }
    Set<String> done = new HashSet<>();
    plant.items().forEach(item -> descend(item.id(), new ArrayList<>(), done, places));
  }

  private void descend(
      String id, List<String> path, Set<String> done, Map<String, Integer> places) {
    Integer at = places.get(id);
    if (at == null || done.contains(id)) {
      return;
    }
    if (path.contains(id)) {
      require(
          false,
          "items[" + at + "].components",
          "form a cycle: %s needs %s. Remove one of these components."
              .formatted(String.join(" needs ", path.subList(path.indexOf(id), path.size())), id));
      return;
    }
    path.add(id);
    plant.items().get(at).components().keySet().forEach(part -> descend(part, path, done, places));
    path.remove(path.size() - 1);
    done.add(id);
  }
}
