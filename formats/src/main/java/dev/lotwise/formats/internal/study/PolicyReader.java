package dev.lotwise.formats.internal.study;

import dev.lotwise.experiments.Method;
import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plant;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the keys of the reorder policies. */
record PolicyReader(Ids items, Plant plant) {
  Method dynamic(Node strategy) {
    refuseSolve(strategy);
    return new Method.DynamicProgramming();
  }

  Method baseStock(Node strategy) {
    refuseSolve(strategy);
    return new Method.BaseStock(byItem(strategy.get("orderUpTo")));
  }

  Method reorderPoint(Node strategy) {
    refuseSolve(strategy);
    Node reorderAt = strategy.get("reorderAt");
    Node orderUpTo = strategy.get("orderUpTo");
    Map<String, Double> points = byItem(reorderAt);
    Map<String, Lot.OrderUpTo> rules = new LinkedHashMap<>();
    byItem(orderUpTo)
        .forEach(
            (item, level) -> {
              Double point = points.remove(item);
              if (point == null) {
                orderUpTo.fault(
                    "has a level for " + item + ", which has no reorderAt. Give both or neither.");
              } else if (point > level) {
                reorderAt.fault("is above orderUpTo for " + item + ". Lower it, or swap the two.");
              }
              rules.put(item, new Lot.OrderUpTo(level, point));
            });
    for (String item : points.keySet()) {
      reorderAt.fault(
          "has a level for " + item + ", which has no orderUpTo. Give both or neither.");
    }
    return new Method.ReorderPoint(rules);
  }

  private Map<String, Double> byItem(Node node) {
    Map<String, Double> levels = new LinkedHashMap<>();
    if (node.isMap()) {
      for (String key : node.keys()) {
        String item = items.resolve(node.get(key), Normalizer.normalize(key, Normalizer.Form.NFC));
        double level = node.required(key).signed(0);
        if (!item.isEmpty()) {
          levels.put(item, level);
        }
      }
    } else if (node.isNumber()) {
      double level = node.signed(0);
      plant.items().forEach(item -> levels.put(item.id(), level));
    } else {
      node.expected("a number, or a map from item id to number");
    }
    return levels;
  }

  private static void refuseSolve(Node strategy) {
    if (strategy.get("solve").isPresent()) {
      strategy
          .get("solve")
          .fault("does not apply to a reorder policy, which needs no search. Remove it.");
    }
  }
}
