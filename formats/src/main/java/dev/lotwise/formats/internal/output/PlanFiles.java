package dev.lotwise.formats.internal.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.ServiceTarget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** plan.json and plan.csv. */
public final class PlanFiles {
  static final List<String> COLUMNS =
      List.of("period", "line", "item", "quantity", "orderUpTo", "reorderAt");

  private PlanFiles() {}

  public static Content json(String strategy, Plan plan) {
    ObjectNode document = Json.document().put("strategy", strategy);
    write(plan, document);
    return Json.content(document);
  }

  public static Content csv(Plan plan) {
    return Csv.table(COLUMNS, csv -> plan.lots().forEach(lot -> csv.row(cells(lot).toArray())));
  }

  public static String status(Plan plan) {
    return plan.is(Plan.Flag.OPTIMAL) ? "optimal" : "feasible";
  }

  static List<@Nullable Object> cells(Lot lot) {
    return lot.size() instanceof Lot.OrderUpTo rule
        ? Arrays.asList(lot.period(), lot.line(), lot.item(), null, rule.level(), rule.reorderAt())
        : Arrays.asList(
            lot.period(), lot.line(), lot.item(), ((Lot.Fixed) lot.size()).quantity(), null, null);
  }

  static ObjectNode write(ServiceTarget target, ObjectNode node) {
    return node.put("measure", target.measure().key())
        .put("level", target.level())
        .put("periods", target.periods());
  }

  static void write(Plan plan, ObjectNode node) {
    Double bound = plan.bound();
    node.put("status", status(plan))
        .put("cost", plan.cost())
        .put("bound", bound != null && Double.isFinite(bound) ? bound : null)
        .put("lastPeriod", plan.lastPeriod())
        .put("softened", plan.is(Plan.Flag.SOFTENED))
        .put("timedOut", plan.is(Plan.Flag.TIMED_OUT));
    plan.warnings().forEach(node.putArray("warnings")::add);
    ArrayNode promises = node.putArray("promises");
    for (Plan.Promise promise : plan.promises()) {
      write(promise.target(), promises.addObject().put("item", promise.item()))
          .put("promised", promise.level());
    }
    ArrayNode lots = node.putArray("lots");
    plan.lots().forEach(lot -> LotJson.write(lot, lots.addObject()));
  }
}
