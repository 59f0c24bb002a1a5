package dev.lotwise.lotsizing.internal.recourse;

import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.plan.RunningOrder;
import dev.lotwise.lotsizing.internal.problem.MeanScenario;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.model.Item;
import dev.lotwise.model.Lot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a sequence into a policy that knows only the past. Each lot orders up to the level that is
 * cheapest, over the scenarios, until the item's next lot arrives; or to the mean position that the
 * scenarios reach, where that is higher because they build ahead of a bottleneck.
 */
final class Levels {
  /** A level at which the expected cost's slope rises by a weight. */
  private record Kink(double level, double weight) {}

  private final Shop shop;
  private final List<Realisation> scenarios;
  private final List<Lot> lots;

  private Levels(Shop shop, List<Realisation> scenarios, List<Lot> lots) {
    this.shop = shop;
    this.scenarios = scenarios;
    this.lots = lots;
  }

  /** The lots have their mean quantities. */
  static List<Lot> of(Shop shop, List<Realisation> scenarios, List<Lot> lots) {
    return IntStream.range(0, lots.size())
        .mapToObj(new Levels(shop, scenarios, lots)::rule)
        .toList();
  }

  private Lot rule(int index) {
    Lot lot = lots.get(index);
    if (lot.isSetupOnly()) {
      return lot;
    }
    ItemWindow item = shop.item(lot.item()).window();
    double position = item.base(item.periods() - 1);
    double later = 0;
    int end = item.period(item.periods() - 1);
    for (int other = 0; other < lots.size(); other++) {
      Lot same = lots.get(other);
      if (same.item().equals(lot.item()) && !same.isSetupOnly()) {
        position += same.period() <= lot.period() ? same.size().quantityAt(0) : 0;
        later += same.period() == lot.period() && other > index ? same.size().quantityAt(0) : 0;
        end = same.period() > lot.period() ? Math.min(end, delivery(same) - 1) : end;
      }
    }
    Realisation mean = new MeanScenario(scenarios);
    position -=
        IntStream.range(item.period(0), lot.period())
            .mapToDouble(period -> mean.demand(lot.item(), period))
            .sum();
    double level =
        Math.max(position, cheapest(item.item(), lot.period(), delivery(lot), end)) - later;
    return new Lot(
        lot.period(),
        lot.line(),
        lot.item(),
        new Lot.OrderUpTo(RunningOrder.tidy(level), null),
        lot.timing());
  }

  private int delivery(Lot lot) {
    return lot.period() + shop.line(lot.line()).line().routing(lot.item()).orElseThrow().leadTime();
  }

  /** The newsvendor's level for a cycle; a lost sale is counted once, at its end. */
  private double cheapest(Item item, int release, int first, int last) {
    List<Kink> kinks = new ArrayList<>();
    double slope = 0;
    for (Realisation scenario : scenarios) {
      double demand = 0;
      for (int period = release; period <= last; period++) {
        demand += scenario.demand(item.id(), period);
        if (period >= first) {
          double shortage =
              item.shortage().isLost() && period < last ? 0 : item.shortage().cost().at(period);
          kinks.add(
              new Kink(
                  demand, scenario.probability() * (shortage + item.holdingCost().at(period))));
          slope -= scenario.probability() * shortage;
        }
      }
    }
    kinks.sort(Comparator.comparingDouble(Kink::level));
    double level = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < kinks.size() && slope < -1e-12; k++) {
      level = kinks.get(k).level();
      slope += kinks.get(k).weight();
    }
    return level;
  }
}
