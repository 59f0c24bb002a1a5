package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Setups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;

/** One line's sequence, with levels that are fitted until a rehearsal bears them out. */
final class LinePlan {
  /** Rounds of fitting. A first plan goes on, raising levels only, while a target is missed. */
  private static final int FIRST_ROUNDS = 6;

  private static final int EXTRA_ROUNDS = 6;
  private static final int REPLAN_ROUNDS = 2;

  private final LineWindow window;
  private final int[][] sequence;
  private final double[] levels;
  private final Map<String, Double> saved;
  private final int firstPath;
  private final int paths;
  private Rehearsal rehearsal;

  private LinePlan(
      LineWindow window, Sequence found, Map<String, Double> saved, int firstPath, int paths) {
    this.window = window;
    this.saved = saved;
    this.firstPath = firstPath;
    this.paths = paths;
    sequence = found.products();
    levels = found.levels();
    rehearsal = new Rehearsal(window, sequence, levels, firstPath, paths);
  }

  static LinePlan first(LineWindow window, Sequence found) {
    LinePlan plan = new LinePlan(window, found, Map.of(), 0, window.sample.paths);
    for (int round = 0; round < FIRST_ROUNDS; round++) {
      plan.refit(false);
    }
    for (int round = 0; round < EXTRA_ROUNDS && !plan.misses().isEmpty(); round++) {
      plan.refit(true);
    }
    return plan;
  }

  /** Fits on a part of the sample that the state picks, so that its errors even out over runs. */
  static LinePlan again(LineWindow window, Sequence found, Map<String, Double> saved, int paths) {
    int places = window.sample.paths - paths + 1;
    int firstPath = new SplittableRandom(Arrays.hashCode(window.netStock)).nextInt(places);
    LinePlan plan = new LinePlan(window, found, saved, firstPath, paths);
    for (int round = 0; round < REPLAN_ROUNDS; round++) {
      plan.refit(false);
    }
    return plan;
  }

  private void refit(boolean raiseOnly) {
    List<Levels> needed = rehearsal.shelves.stream().map(this::levelsOf).toList();
    int lot = 0;
    for (int[] products : sequence) {
      for (int product : products) {
        Cycle cycle = rehearsal.cycle(lot);
        if (!cycle.settled) {
          levels[lot] = Math.max(raiseOnly ? levels[lot] : 0, needed.get(product).of(cycle));
        }
        lot++;
      }
    }
    rehearsal = new Rehearsal(window, sequence, levels, firstPath, paths);
  }

  private Levels levelsOf(Shelf shelf) {
    return new Levels(window, shelf, paths, saved.getOrDefault(shelf.product.item.id(), 0.0));
  }

  double cost() {
    return rehearsal.cost();
  }

  /** Those of the period past the window too. */
  List<Lot> lots() {
    Line line = window.sample.line;
    boolean onGrid = line.setups().kind() == Setups.Kind.MICRO_PERIODS;
    List<Lot> lots = new ArrayList<>();
    for (int at = 0; at < sequence.length; at++) {
      for (int place = 0; place < sequence[at].length; place++) {
        String item = window.products.get(sequence[at][place]).item.id();
        Lot lot = Lot.orderUpTo(window.first + at, line.id(), item, levels[lots.size()]);
        lots.add(lot.withTiming(new Lot.Timing(onGrid ? place + 1 : 0, 0, Lot.Timing.ANY.until())));
      }
    }
    return lots;
  }

  List<Plan.Promise> promises() {
    List<Plan.Promise> promises = new ArrayList<>();
    for (Shelf shelf : rehearsal.shelves) {
      Item item = shelf.product.item;
      for (ServiceTarget target : item.service()) {
        if (shelf.product.meanDemand(window.first, window.last) > 0) {
          double level = shelf.achieved(target.measure(), window.last - window.first + 1, paths);
          promises.add(new Plan.Promise(item.id(), target, level));
        }
      }
    }
    return promises;
  }

  /** The targets that the rehearsal missed, in words. */
  List<String> misses() {
    List<String> misses = new ArrayList<>();
    for (Shelf shelf : rehearsal.shelves) {
      for (ServiceTarget target : shelf.product.item.service()) {
        if (!levelsOf(shelf).meets(target)) {
          misses.add(
              String.format(
                  Locale.ROOT,
                  "item %s reaches %s %.4f, not %s",
                  shelf.product.item.id(),
                  target.measure().key(),
                  shelf.achieved(target.measure(), window.periods(), paths),
                  target.level()));
        }
      }
    }
    return misses;
  }

  boolean fallsBehind() {
    return rehearsal.shelves.stream().anyMatch(shelf -> levelsOf(shelf).fallBehind());
  }

  /** By item id, the allowed shortage that is expected to be unused at the start of a period. */
  Map<String, Double> savedBy(int period) {
    Map<String, Double> byItem = new HashMap<>();
    for (Shelf shelf : rehearsal.shelves) {
      double sum = saved.getOrDefault(shelf.product.item.id(), 0.0);
      for (int at = 0; at < period - window.first; at++) {
        sum += (shelf.product.unfilled * shelf.demand[at] - shelf.shortage[at]) / paths;
      }
      byItem.put(shelf.product.item.id(), sum);
    }
    return byItem;
  }
}
