package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.model.Item;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.ServiceTarget;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the best service that a plant can give, where it cannot meet its targets. */
final class BestService {
  private static final int HALVINGS = 12;

  /** Up to so many items are tried again at their full targets. */
  private static final int MOST_RESTORED = 20;

  private final PlanRequest request;
  private final Predicate<PlanRequest> isFeasible;

  BestService(PlanRequest request, Predicate<PlanRequest> isFeasible) {
    this.request = request;
    this.isFeasible = isFeasible;
  }

  /**
   * A sentence with the levels that can be met together; empty if the targets are not the obstacle.
   */
  String advice() {
    Set<Item> lowered = new LinkedHashSet<>();
    request.plant().items().stream()
        .filter(item -> !item.service().isEmpty())
        .sorted(Comparator.comparing(Item::id))
        .forEach(lowered::add);
    double share = lowered.isEmpty() ? 0 : highestShare(lowered);
    if (share == 0) {
      return "";
    }
    List<Item> all = List.copyOf(lowered);
    for (Item item : all.size() <= MOST_RESTORED ? all : List.<Item>of()) {
      Set<Item> others = new HashSet<>(lowered);
      others.remove(item);
      if (!others.isEmpty() && isFeasible.test(scaled(others, share))) {
        lowered.remove(item);
      }
    }
    List<String> levels =
        lowered.stream()
            .flatMap(
                item ->
                    item.service().stream()
                        .map(
                            target ->
                                "%s %s for %s, against a target of %s"
                                    .formatted(
                                        target.measure().key(),
                                        Math.floor(1000 * share * target.level()) / 1000,
                                        item.id(),
                                        target.level())))
            .toList();
    return " The best service found is " + Words.list(levels, "; ") + ".";
  }

  private double highestShare(Set<Item> items) {
    double feasible = 0;
    double infeasible = 1;
    for (int step = 0; step < HALVINGS; step++) {
      double share = (feasible + infeasible) / 2;
      if (isFeasible.test(scaled(items, share))) {
        feasible = share;
      } else {
        infeasible = share;
      }
    }
    return feasible;
  }

  /** The request with some items' targets at a share of their levels. */
  private PlanRequest scaled(Set<Item> lowered, double share) {
    List<Item> items =
        request.plant().items().stream()
            .map(item -> lowered.contains(item) ? scaled(item, share) : item)
            .toList();
    return request.with(request.plant().withItems(items), request.forecast());
  }

  private static Item scaled(Item item, double share) {
    return item.withService(
        item.service().stream()
            .map(
                target ->
                    new ServiceTarget(target.measure(), share * target.level(), target.periods()))
            .toList());
  }
}
