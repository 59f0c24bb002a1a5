package dev.lotwise.formats.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lotwise.formats.internal.input.Node;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import java.util.List;
import java.util.stream.Stream;

/** A lot, purchase, sale or shutdown, as studies, plans and results spell it. */
public final class LotJson {
  /** Every key of a lot, in the order of a table's columns. */
  public static final List<String> KEYS =
      List.of(
          "period",
          "line",
          "item",
          "quantity",
          "orderUpTo",
          "reorderAt",
          "setupOnly",
          "microPeriod",
          "start",
          "until",
          "reaction");

  private LotJson() {}

  static void write(Lot lot, ObjectNode node) {
    node.put("period", lot.period()).put("line", lot.line()).put("item", lot.item());
    if (lot.size() instanceof Lot.OrderUpTo rule) {
      node.put("orderUpTo", rule.level());
      if (rule.reorderAt() != null) {
        node.put("reorderAt", rule.reorderAt());
      }
    } else if (lot.size() instanceof Lot.Adjustable rule) {
      rule.reaction().forEach(node.put("quantity", rule.quantity()).putArray("reaction")::add);
    } else if (lot.size() instanceof Lot.Fixed fixed) {
      node.put("quantity", fixed.quantity());
    } else {
      node.put("setupOnly", true);
    }
    Lot.Timing timing = lot.timing();
    if (timing.microPeriod() > 0) {
      node.put("microPeriod", timing.microPeriod());
    }
    if (timing.start() > 0) {
      node.put("start", timing.start());
    }
    if (Double.isFinite(timing.until())) {
      node.put("until", timing.until());
    }
  }

  static void write(Actions.Trade trade, ObjectNode node) {
    node.put("period", trade.period()).put("item", trade.item()).put("quantity", trade.quantity());
  }

  static void write(Actions.Shutdown shutdown, ObjectNode node) {
    node.put("period", shutdown.period()).put("line", shutdown.line());
    if (shutdown.start() > 0) {
      node.put("start", shutdown.start());
    }
  }

  public static Lot.Timing timing(Node lot) {
    return new Lot.Timing(
        lot.get("microPeriod").whole(1, Integer.MAX_VALUE, 0),
        lot.get("start").amount(0),
        lot.get("until").amount(Double.POSITIVE_INFINITY));
  }

  /**
   * Reads a lot's quantity with any reaction, its order-up-to rule, or that it is a setup alone.
   */
  public static Lot.Size size(Node lot) {
    Node quantity = lot.get("quantity");
    Node level = lot.get("orderUpTo");
    Node reorderAt = lot.get("reorderAt");
    Node reaction = lot.get("reaction");
    if (lot.get("setupOnly").flag(false)) {
      Stream.of(quantity, level, reorderAt, reaction)
          .filter(Node::isPresent)
          .forEach(size -> size.fault("cannot go with setupOnly, which makes nothing. Keep one."));
      return new Lot.SetupOnly();
    }
    if (lot.isMap() && quantity.isPresent() == level.isPresent()) {
      lot.fault(
          level.isPresent()
              ? "has both quantity and orderUpTo. Keep one."
              : "has no size. Give it a quantity or an orderUpTo.");
    } else if (reorderAt.isPresent() && !level.isPresent()) {
      reorderAt.fault("goes with orderUpTo, not with a quantity. Remove it.");
    } else if (reaction.isPresent() && level.isPresent()) {
      reaction.fault("goes with a quantity, not with orderUpTo. Remove it.");
    } else if (reaction.isPresent()) {
      return new Lot.Adjustable(quantity.amount(0), shares(reaction));
    }
    return level.isPresent()
        ? new Lot.OrderUpTo(level.signed(0), reorderAt.isPresent() ? reorderAt.signed(0) : null)
        : new Lot.Fixed(quantity.amount(0));
  }

  /** A list, or a table's cell with spaces between the shares. */
  private static List<Double> shares(Node reaction) {
    if (reaction.isList()) {
      return reaction.list().stream().map(share -> share.signed(0)).toList();
    }
    List<String> words = List.of(reaction.spelling().strip().split("\\s+"));
    if (!words.stream().allMatch(word -> word.matches("-?\\d{1,9}(\\.\\d+)?([eE]-\\d+)?"))) {
      reaction.expected(
          "a list of shares, or in a table shares with spaces between them, such as 1 0.5");
      return List.of();
    }
    return words.stream().map(Double::valueOf).toList();
  }
}
