package dev.lotwise.simulation.internal;

import dev.lotwise.model.Item;
import java.util.Comparator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The bill of materials, by item number. */
final class Bill {
  /** So many units of a component go into each unit started. */
  record Part(int item, double quantity) {}

  private final Part[][] parts;
  private final boolean[] isComponent;
  private final int[] depth;

  Bill(Item[] items, ToIntFunction<String> numbers) {
    parts = new Part[items.length][];
    isComponent = new boolean[items.length];
    for (int item = 0; item < items.length; item++) {
      parts[item] =
          items[item].components().entrySet().stream()
              .filter(entry -> entry.getValue() > 0)
              .map(entry -> new Part(numbers.applyAsInt(entry.getKey()), entry.getValue()))
              .toArray(Part[]::new);
      for (Part part : parts[item]) {
        isComponent[part.item()] = true;
      }
    }
    depth = new int[items.length];
    for (int item = 0; item < items.length; item++) {
      measureDepth(item, items.length);
    }
  }

  private int measureDepth(int item, int levelsLeft) {
    if (levelsLeft == 0) {
      throw new IllegalArgumentException("The bill of materials has a cycle");
    }
    if (depth[item] == 0) {
      int deepest = 0;
      for (Part part : parts[item]) {
        deepest = Math.max(deepest, 1 + measureDepth(part.item(), levelsLeft - 1));
      }
      depth[item] = deepest;
    }
    return depth[item];
  }

  Part[] parts(int item) {
    return parts[item];
  }

  boolean isComponent(int item) {
    return isComponent[item];
  }

  /** 0 for an item without components, else one more than its deepest component's. */
  int depth(int item) {
    return depth[item];
  }

  /** Adds to each item's quantity what the quantities of its parents use of it. */
  void explode(double[] quantities) {
    IntStream.range(0, parts.length)
        .boxed()
        .sorted(Comparator.comparingInt(item -> -depth[item]))
        .forEachOrdered(
            item -> {
              for (Part part : parts[item]) {
                quantities[part.item()] += part.quantity() * quantities[item];
              }
            });
  }
}
