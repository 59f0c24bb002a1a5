package dev.lotwise.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What is believed about each item's demand, by item id. */
public record Forecast(Map<String, Uncertain> demand) {
  public Forecast {
    demand = Collections.unmodifiableMap(new LinkedHashMap<>(demand));
  }

  /** An item's demand: zero if the forecast does not name it. */
  public Uncertain of(String item) {
    return demand.getOrDefault(item, Uncertain.ZERO);
  }
}
