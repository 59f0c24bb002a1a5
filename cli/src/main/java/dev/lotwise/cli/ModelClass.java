package dev.lotwise.cli;

import dev.lotwise.experiments.Study;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Names the lot-sizing problem that a study poses, in the literature's words. */
final class ModelClass {
  private final List<String> features = new ArrayList<>();

  private ModelClass() {}

  static String of(Study study) {
    List<Item> items = study.plant().items();
    List<Routing> routings =
        study.plant().lines().stream().flatMap(line -> line.makes().stream()).toList();
    List<Line> limited =
        study.plant().lines().stream()
            .filter(line -> isLimited(line, study.plant().periods()))
            .toList();
    ModelClass found = new ModelClass();
    found.note(
        "random demand", List.copyOf(study.forecast().demand().values()), Uncertain::isRandom);
    found.note(
        "parallel lines",
        items,
        item -> routings.stream().filter(routing -> routing.item().equals(item.id())).count() > 1);
    found.note(
        routings.stream().anyMatch(routing -> routing.setupTime().isRandom())
            ? "random setup times"
            : "setup times",
        routings,
        routing -> routing.setupTime().mean().max() > 0);
    found.note("random yield", routings, routing -> routing.yield().isRandom());
    found.note("overtime", limited, line -> line.overtime().max().max() > 0);
    found.note("lead times", routings, routing -> routing.leadTime() > 0);
    found.note("backlog", items, item -> item.shortage().kind() == Shortage.Kind.BACKLOG);
    found.note("lost sales", items, item -> item.shortage().isLost());
    found.note("service targets", items, item -> !item.service().isEmpty());
    String family =
        limited.isEmpty() ? "uncapacitated lot sizing (ULS)" : "capacitated lot sizing (CLSP)";
    return found.features.isEmpty()
        ? family
        : family + " with " + String.join(", ", found.features);
  }

  private static boolean isLimited(Line line, int periods) {
    return IntStream.rangeClosed(1, periods)
        .anyMatch(period -> Double.isFinite(line.capacity().at(period)));
  }

  private <T> void note(String feature, List<T> parts, Predicate<T> hasIt) {
    if (parts.stream().anyMatch(hasIt)) {
      features.add(feature);
    }
  }
}
