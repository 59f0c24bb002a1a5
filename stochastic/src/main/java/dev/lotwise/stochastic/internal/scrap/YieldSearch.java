package dev.lotwise.stochastic.internal.scrap;

import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Improves all items' lots on their exact expected costs. In each round every item answers the
 * prices of line time and of its requirements, the prices follow what is exceeded, and a copy of
 * the lots is repaired with all limits firm. The best repaired copy wins.
 */
final class YieldSearch {
  private static final int MOST_ROUNDS = 20;

  /** The arithmetic for each item after which its setups stay as they are, at normal effort. */
  private static final double WORK = 1e9;

  /** How much more a firm line limit weighs than a firm requirement. */
  private static final double LINE_WEIGHT = 1e9;

  private final List<ItemCosts> items;
  private final List<Targets> targets;
  private final List<Bucket> buckets;
  private final Limits limits;
  private final long[][] most;
  private final double[] steep;
  private final List<List<Price>> servicePrices = new ArrayList<>();
  private final List<Price> timePrices = new ArrayList<>();

  /** Lots by item and source, with their cost and their weighted shortfall on requirements. */
  static final class Found {
    final long[][] lots;
    double cost;
    double shortfall;

    private Found(long[][] lots) {
      this.lots = lots;
    }

    Found orBetter(Found other) {
      boolean alike = Math.abs(other.shortfall - shortfall) <= 1e-3 * shortfall;
      return (alike ? other.cost < cost : other.shortfall < shortfall) ? other : this;
    }
  }

  YieldSearch(List<ItemCosts> items, List<Targets> targets, List<Bucket> buckets, Limits limits) {
    this.items = items;
    this.targets = targets;
    this.buckets = buckets;
    this.limits = limits;
    most = items.stream().map(this::largestLots).toArray(long[][]::new);
    steep = items.stream().mapToDouble(item -> item.window.steepPrice()).toArray();
  }

  private long[] largestLots(ItemCosts item) {
    long[] largest = new long[item.sources.size()];
    for (int s = 0; s < largest.length; s++) {
      Source source = item.sources.get(s);
      double time =
          source.usesBucket()
              ? buckets.get(source.bucket()).limit() - source.setupTime()
              : Double.POSITIVE_INFINITY;
      double units = source.unitTime() > 0 ? time / source.unitTime() : Double.POSITIVE_INFINITY;
      largest[s] = time < 0 ? 0 : Math.min(item.most(s), (long) (units / item.grain + 1e-9));
    }
    return largest;
  }

  /** Searches for so many rounds, and for more while no lots meet the requirements. */
  Found from(long[][] start, int rounds) {
    long[][] lots = new long[start.length][];
    for (int i = 0; i < lots.length; i++) {
      lots[i] = start[i].clone();
      for (int s = 0; s < lots[i].length; s++) {
        lots[i][s] = Math.min(lots[i][s], most[i][s]);
      }
    }
    resetPrices();
    Found best = repaired(lots, false);
    for (int round = 0; round < MOST_ROUNDS && !limits.isOutOfTime(); round++) {
      if (best.shortfall == 0 && (round >= rounds || isSpent())) {
        break;
      }
      for (int i = 0; i < lots.length; i++) {
        improve(lots, i, false, true);
      }
      updatePrices(lots);
      best = best.orBetter(repaired(lots, false));
    }
    return best.orBetter(repaired(best.lots, true));
  }

  /** Whether the work allowed has been done. */
  boolean isSpent() {
    return items.stream().mapToDouble(ItemCosts::work).sum() >= WORK * limits.work() * items.size();
  }

  private void resetPrices() {
    servicePrices.clear();
    timePrices.clear();
    double worth = 0;
    double time = 0;
    for (int i = 0; i < items.size(); i++) {
      ItemCosts item = items.get(i);
      // A few times the cost of keeping one more unit ready for a period.
      double typical = steep[i] / (20 * item.window.periods());
      servicePrices.add(
          targets.get(i).requirements.stream()
              .map(rule -> new Price(typical, Math.max(rule.limit(), 0.1 * item.rate)))
              .toList());
      worth += typical * item.rate;
      time +=
          item.sources.stream()
              .mapToDouble(source -> source.setupTime() + source.unitTime() * item.rate)
              .average()
              .orElse(0);
    }
    for (int b = 0; b < buckets.size(); b++) {
      timePrices.add(time > 0 ? new Price(worth / time, time) : new Price(1, 1));
    }
  }

  private void updatePrices(long[][] lots) {
    for (int i = 0; i < lots.length; i++) {
      items.get(i).cost(lots[i]);
      Targets rules = targets.get(i);
      for (int r = 0; r < rules.requirements.size(); r++) {
        servicePrices.get(i).get(r).update(rules.excess(rules.requirements.get(r)));
      }
    }
    List<Bucket.Load> loads = loads(lots, -1);
    for (int b = 0; b < loads.size(); b++) {
      timePrices.get(b).update(beyondLimit(loads.get(b)));
    }
  }

  private Found repaired(long[][] start, boolean thorough) {
    Found found = new Found(start.clone());
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < start.length; i++) {
        improve(found.lots, i, true, thorough);
      }
    }
    for (int i = 0; i < start.length; i++) {
      found.cost += items.get(i).cost(found.lots[i]);
      Targets rules = targets.get(i);
      for (Requirement rule : rules.requirements) {
        double excess = rules.excess(rule);
        found.shortfall += excess > rules.tolerance() ? steep[i] * excess : 0;
      }
    }
    for (Bucket.Load load : loads(found.lots, -1)) {
      found.cost += overtimeCost(load);
      found.shortfall += load.excess() > 0 ? Double.MAX_VALUE / buckets.size() / 2 : 0;
    }
    return found;
  }

  private void improve(long[][] lots, int i, boolean firm, boolean setups) {
    ItemCosts item = items.get(i);
    ToDoubleFunction<long[]> time = timeCharge(lots, i, firm);
    LotMoves moves =
        new LotMoves(
            trial -> item.cost(trial) + serviceCharge(i, firm) + time.applyAsDouble(trial),
            lots[i],
            most[i],
            (long) Math.ceil(item.rate / item.grain));
    moves.resize(1);
    if (setups) {
      for (int s = 0;
          s < lots[i].length && item.work() < WORK * limits.work() && !limits.isOutOfTime();
          s++) {
        moves.rearrange(s);
      }
      moves.resize(firm ? 4 : 1);
    }
    lots[i] = moves.lots();
  }

  /** For the item's latest lots. A firm charge jumps at the limit, so that no sliver is left. */
  private double serviceCharge(int i, boolean firm) {
    Targets rules = targets.get(i);
    double charge = 0;
    for (int r = 0; r < rules.requirements.size(); r++) {
      double excess = rules.excess(rules.requirements.get(r));
      Price price = servicePrices.get(i).get(r);
      if (!firm) {
        charge += price.charge(excess);
      } else if (excess > rules.tolerance()) {
        charge += Math.max(steep[i], 2 * price.multiplier()) * (excess + items.get(i).rate);
      }
    }
    return charge;
  }

  /** What an item's lots add to the charges for line time, beside the other items' lots. */
  private ToDoubleFunction<long[]> timeCharge(long[][] lots, int i, boolean firm) {
    ItemCosts item = items.get(i);
    List<Bucket.Load> others = loads(lots, i);
    Bucket.Load[] setUp = new Bucket.Load[item.sources.size()];
    double[] without = new double[setUp.length];
    for (int s = 0; s < setUp.length; s++) {
      Source source = item.sources.get(s);
      if (source.usesBucket()) {
        Bucket.Load load = others.get(source.bucket());
        BitSet slots = (BitSet) load.slots().clone();
        slots.set(source.slot());
        setUp[s] = load(load.bucket(), slots, load.runTime());
        without[s] = charge(load, source.bucket(), firm, steep[i]);
      }
    }
    return trial -> {
      double charge = 0;
      for (int s = 0; s < trial.length; s++) {
        Source source = item.sources.get(s);
        if (trial[s] > 0 && source.usesBucket()) {
          Bucket.Load base = setUp[s];
          double run = base.runTime() + source.unitTime() * item.quantity(trial[s]);
          Bucket.Load load = new Bucket.Load(base.bucket(), base.slots(), base.setups(), run);
          charge += charge(load, source.bucket(), firm, steep[i]) - without[s];
        }
      }
      return charge;
    };
  }

  private double charge(Bucket.Load load, int bucket, boolean firm, double steepPrice) {
    if (!firm) {
      return overtimeCost(load) + timePrices.get(bucket).charge(beyondLimit(load));
    }
    double excess = load.excess();
    return overtimeCost(load) + (excess > 0 ? LINE_WEIGHT * steepPrice * (1 + excess) : 0);
  }

  private static double overtimeCost(Bucket.Load load) {
    return load.bucket().overtimeCost() > 0 ? load.bucket().overtimeCost() * load.overrun() : 0;
  }

  private static double beyondLimit(Bucket.Load load) {
    return load.runTime() + load.setups().reserved() - load.bucket().limit();
  }

  /** The load of each bucket, without one item's lots. */
  List<Bucket.Load> loads(long[][] lots, int without) {
    BitSet[] slots = new BitSet[buckets.size()];
    Arrays.setAll(slots, b -> new BitSet());
    double[] run = new double[slots.length];
    for (int i = 0; i < lots.length; i++) {
      for (int s = 0; s < lots[i].length && i != without; s++) {
        Source source = items.get(i).sources.get(s);
        if (lots[i][s] > 0 && source.usesBucket()) {
          slots[source.bucket()].set(source.slot());
          run[source.bucket()] += source.unitTime() * items.get(i).quantity(lots[i][s]);
        }
      }
    }
    List<Bucket.Load> loads = new ArrayList<>();
    for (int b = 0; b < slots.length; b++) {
      loads.add(load(buckets.get(b), slots[b], run[b]));
    }
    return loads;
  }

  private static Bucket.Load load(Bucket bucket, BitSet slots, double runTime) {
    return new Bucket.Load(bucket, slots, bucket.setups().total(slots), runTime);
  }
}
