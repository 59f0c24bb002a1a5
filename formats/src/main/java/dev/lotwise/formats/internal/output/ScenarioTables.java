package dev.lotwise.formats.internal.output;

import dev.lotwise.experiments.Scenario;
import java.util.List;
import java.util.function.IntFunction;

/** Drawn futures as CSV tables. Each is drawn as it is written, so memory does not grow. */
public record ScenarioTables(IntFunction<Scenario> scenarios, int count) {
  /** The table that a two-stage strategy takes as its {@code scenarios}. */
  public Content demand() {
    return Csv.table(
        List.of("scenario", "item", "period", "demand"),
        csv -> {
          for (int number = 1; number <= count; number++) {
            for (var item : scenarios.apply(number).demand().entrySet()) {
              for (int at = 0; at < item.getValue().size(); at++) {
                csv.row(number, item.getKey(), at + 1, item.getValue().get(at));
              }
            }
          }
        });
  }

  public Content setupTimes() {
    return Csv.table(
        List.of("scenario", "line", "item", "period", "setupTime"),
        csv -> {
          for (int number = 1; number <= count; number++) {
            for (Scenario.SetupTimes setup : scenarios.apply(number).setupTimes()) {
              for (int at = 0; at < setup.times().size(); at++) {
                csv.row(number, setup.line(), setup.item(), at + 1, setup.times().get(at));
              }
            }
          }
        });
  }
}
