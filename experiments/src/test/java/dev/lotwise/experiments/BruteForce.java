package dev.lotwise.experiments;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cheapest plan in whole units for a plant of two items. With whole data and unit times of 1,
 * the quantities for given setups are a network flow, so it is feasible if any plan is.
 */
final class BruteForce {
  private final Audit audit;
  private final int most;
  private final List<Slot> slots = new ArrayList<>();

  private record Slot(Line line, int period) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Option(int[] quantities, double cost) {}

  private BruteForce(Audit audit, int most) {
    this.audit = audit;
    this.most = most;
    for (Line line : audit.study.plant().lines()) {
      IntStream.rangeClosed(1, audit.study.plant().periods())
          .forEach(period -> slots.add(new Slot(line, period)));
    }
  }

  /** The least cost when each item's lots total at most so many units; infinite if none fit. */
  static double optimum(Audit audit, int most) {
    return new BruteForce(audit, most).search();
  }

  private double search() {
    Item first = audit.study.plant().items().get(0);
    Item second = audit.study.plant().items().get(1);
    double[][] overtime =
        slots.stream().map(slot -> overtime(slot, first, second)).toArray(double[][]::new);
    List<Option> others = options(second);
    double best = Audit.INFEASIBLE;
    for (Option one : options(first)) {
      for (int k = 0; k < others.size() && one.cost + others.get(k).cost < best; k++) {
        double cost = one.cost + others.get(k).cost;
        for (int s = 0; s < slots.size() && cost < best; s++) {
          cost += overtime[s][one.quantities[s] * (most + 1) + others.get(k).quantities[s]];
        }
        best = Math.min(best, cost);
      }
    }
    return best;
  }

  private double[] overtime(Slot slot, Item first, Item second) {
    return IntStream.range(0, (most + 1) * (most + 1))
        .mapToDouble(
            pair ->
                audit.lineCost(
                    slot.line,
                    slot.period,
                    Stream.concat(
                            lot(slot, first, pair / (most + 1)),
                            lot(slot, second, pair % (most + 1)))
                        .toList()))
        .toArray();
  }

  private static Stream<Lot> lot(Slot slot, Item item, int quantity) {
    return quantity > 0 && slot.line.routing(item.id()).isPresent()
        ? Stream.of(Lot.fixed(slot.period, slot.line.id(), item.id(), quantity))
        : Stream.empty();
  }

  private List<Option> options(Item item) {
    List<Option> options = new ArrayList<>();
    enumerate(item, new int[slots.size()], 0, most, options);
    options.sort(Comparator.comparingDouble(Option::cost));
    return options;
  }

  private void enumerate(Item item, int[] quantities, int next, int left, List<Option> options) {
    if (next == slots.size()) {
      List<Lot> lots =
          IntStream.range(0, next)
              .boxed()
              .flatMap(s -> lot(slots.get(s), item, quantities[s]))
              .toList();
      options.add(new Option(quantities.clone(), audit.itemCost(item, lots)));
      return;
    }
    Slot slot = slots.get(next);
    boolean useful =
        slot.line
            .routing(item.id())
            .filter(routing -> slot.period + routing.leadTime() <= audit.study.plant().periods())
            .isPresent();
    for (int quantity = 0;
        quantity <= (useful ? Math.min(left, slot.line.maxTime(slot.period)) : 0);
        quantity++) {
      quantities[next] = quantity;
      enumerate(item, quantities, next + 1, left - quantity, options);
    }
  }
}
