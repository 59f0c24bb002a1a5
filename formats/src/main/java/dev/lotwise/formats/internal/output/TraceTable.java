package dev.lotwise.formats.internal.output;

import dev.lotwise.simulation.TraceEvent;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** trace.csv: all that happens in one replication. */
public final class TraceTable {
  private static final List<String> COLUMNS =
      List.of(
          "strategy",
          "replication",
          "period",
          "time",
          "event",
          "line",
          "item",
          "quantity",
          "netStock");

  private TraceTable() {}

  public static Content csv(int replication, Map<String, List<TraceEvent>> byStrategy) {
    return Csv.table(
        COLUMNS,
        csv ->
            byStrategy.forEach(
                (strategy, events) ->
                    events.forEach(event -> row(csv, strategy, replication, event))));
  }

  private static void row(Csv csv, String strategy, int replication, TraceEvent event) {
    csv.row(
        strategy,
        replication,
        event.period(),
        event.time(),
        event.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        event.line(),
        event.item(),
        event.quantity(),
        event.netStock());
  }
}
