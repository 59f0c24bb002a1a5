package dev.lotwise.model;

import java.util.List;

/** The items and lines of a study, over a horizon of so many periods. */
public record Plant(int periods, List<Item> items, List<Line> lines) {
  public Plant {
    items = List.copyOf(items);
    lines = List.copyOf(lines);
  }
}
