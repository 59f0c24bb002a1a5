package dev.lotwise.formats.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.model.Lot;

/** A lot, as studies, plans and results spell it. */
public final class LotJson {
  private LotJson() {}

  static void write(Lot lot, ObjectNode node) {
    node.put("period", lot.period()).put("line", lot.line()).put("item", lot.item());
    if (lot.size() instanceof Lot.OrderUpTo rule) {
      node.put("orderUpTo", rule.level());
      if (rule.reorderAt() != null) {
        node.put("reorderAt", rule.reorderAt());
      }
    } else {
      node.put("quantity", ((Lot.Fixed) lot.size()).quantity());
    }
  }

  /** Reads a lot's quantity or its order-up-to rule. */
  public static Lot.Size size(Node lot) {
    Node quantity = lot.get("quantity");
    Node level = lot.get("orderUpTo");
    Node reorderAt = lot.get("reorderAt");
    if (lot.isMap() && quantity.isPresent() == level.isPresent()) {
      lot.fault(
          level.isPresent()
              ? "has both quantity and orderUpTo. Keep one."
              : "has no size. Give it a quantity or an orderUpTo.");
    } else if (reorderAt.isPresent() && !level.isPresent()) {
      reorderAt.fault("goes with orderUpTo, not with a quantity. Remove it.");
    }
    return level.isPresent()
        ? new Lot.OrderUpTo(level.signed(0), reorderAt.isPresent() ? reorderAt.signed(0) : null)
        : new Lot.Fixed(quantity.amount(0));
  }
}
