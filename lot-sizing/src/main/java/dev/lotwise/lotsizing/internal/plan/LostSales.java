package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.lotsizing.internal.problem.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lost demand as one more source of supply: it is written off at its cost. For certain demand that
 * is exact, unless a later loss is so much dearer that it would pay to hold stock back for it.
 */
public final class LostSales {
  private LostSales() {}

  /** The item's write-offs. The buckets that limit them are added to the list. */
  static List<Source> writeOffs(ItemWindow item, List<Bucket> buckets) {
    List<Source> writeOffs = new ArrayList<>();
    for (int t = item.firstDelivery(); isPriced(item) && t < item.periods(); t++) {
      if (isDearerLater(item, t)) {
        // Without a limit, later demand would be written off at this period's price.
        writeOffs.add(new Source(null, t, t, buckets.size(), 0, 0, item.shortageCost(t), 0, 1));
        buckets.add(
            new Bucket(
                "lost sales of " + item.item().id(),
                item.period(t),
                item.demand().mean().at(item.period(t)),
                0,
                0,
                new BudgetedSetups(new double[1], new double[1], 0)));
      } else {
        writeOffs.add(Source.writeOff(t, item.shortageCost(t)));
      }
    }
    return writeOffs;
  }

  /** Whether the item loses sales and its curves see mean demand alone, so a replay prices it. */
  public static boolean areCertain(ItemWindow item, Stock stock) {
    return isPriced(item)
        && !stock.isOrderUpTo()
        && IntStream.range(0, item.periods())
            .allMatch(
                t -> {
                  Curve curve = stock.cost().in(CycleCurves.OPENING, t);
                  double rounding = 1e-9 * item.meanDemand(t);
                  return curve.knots().length == 1
                      && Math.abs(curve.knots()[0] - item.meanDemand(t)) <= rounding
                      && curve.at(curve.knots()[0]) <= rounding;
                });
  }

  /** The cost of what a search wrote off. */
  static double writtenOff(ItemProblem item, Supply supply) {
    return IntStream.range(0, item.sources().size())
        .filter(s -> item.sources().get(s).line() == null)
        .mapToDouble(s -> item.sources().get(s).unitCost() * supply.quantity(s))
        .sum();
  }

  public static List<String> caveats(ItemWindow item) {
    return isPriced(item)
            && IntStream.range(item.firstDelivery(), item.periods())
                .anyMatch(t -> isDearerLater(item, t))
        ? List.of(
            "Lost sales of %s are approximated: their cost rises by more than the holding cost, and"
                + " the search may count on holding stock back for the dearer periods, which the"
                + " plant never does.")
        : List.of();
  }

  /** Whether shortages are lost at a price, with no target to limit them. */
  public static boolean isPriced(ItemWindow item) {
    return item.item().shortage().isLost() && item.item().service().isEmpty();
  }

  private static boolean isDearerLater(ItemWindow item, int t) {
    double held = item.shortageCost(t);
    for (int later = t + 1; later < item.periods(); later++) {
      held += item.holdingCost(later - 1);
      if (item.shortageCost(later) > held) {
        return true;
      }
    }
    return false;
  }
}
