package dev.lotwise.robust.internal;

import dev.lotwise.model.Item;
import dev.lotwise.model.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The demands within a set that cost one item the most, for fixed deliveries.
 *
 * <p>The cost is convex in the demands, so it is highest at a vertex. There the budget spent by any
 * period differs by a whole number from 0 or from one of the budgets. A dynamic programme follows
 * these levels. The cost to come is convex in the stock, so of the paths to a level only those on
 * the upper hull of stock and cost can win.
 */
public final class WorstDemand {
  private static final double ROUNDING = 1e-9;

  /** Beyond so many levels, only whole budgets are tried. */
  private static final int MOST_LEVELS = 600;

  private record Path(@Nullable Path before, double share, double stock, double cost) {}

  private final DemandSet set;
  private final Item item;
  private final double[] surplus;
  private final double[] shares;
  private final boolean isBox;
  private boolean exact;
  private long stepsLeft;

  /**
   * Searches from period 1.
   *
   * @param surplus each period's deliveries less its mean demand; the first has the opening stock
   * @param steps after so many, each level keeps three paths
   */
  public WorstDemand(DemandSet set, Item item, double[] surplus, long steps) {
    stepsLeft = steps;
    this.set = set;
    this.item = item;
    this.surplus = surplus.clone();
    isBox = IntStream.range(0, set.periods()).allMatch(t -> set.budget(t) >= t + 1);
    exact = isConvex();
    shares = new double[set.periods()];
    double[] levels = levels();
    List<List<Path>> paths = new ArrayList<>(Collections.nCopies(levels.length, List.of()));
    paths.set(0, List.of(new Path(null, 0, 0, 0)));
    for (int t = 0; t < shares.length; t++) {
      paths = next(paths, levels, t);
    }
    Path path =
        paths.stream()
            .flatMap(List::stream)
            .max(Comparator.comparingDouble(Path::cost))
            .orElseThrow();
    for (int t = shares.length - 1; path != null && t >= 0; t--) {
      shares[t] = path.share();
      path = path.before();
    }
  }

  /** The share of its range by which each demand strays, from −1 to 1. */
  public double[] shares() {
    return shares.clone();
  }

  /** Whether no demands in the set cost more. */
  public boolean isExact() {
    return exact;
  }

  /** Lost sales are convex unless it would pay to hold stock back for a dearer period. */
  private boolean isConvex() {
    Series price = item.shortage().cost();
    return !item.shortage().isLost()
        || IntStream.range(1, set.periods())
            .allMatch(at -> price.at(at + 1) <= price.at(at) + item.holdingCost().at(at));
  }

  private double[] levels() {
    if (isBox) {
      return new double[] {0};
    }
    double[] budgets = IntStream.range(0, set.periods()).mapToDouble(set::budget).toArray();
    int most = (int) Arrays.stream(budgets).max().orElse(0);
    double[] fractions =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(budgets).map(budget -> budget % 1))
            .distinct()
            .toArray();
    boolean few = fractions.length == 1 || (most + 1L) * fractions.length <= MOST_LEVELS;
    exact &= few;
    return Arrays.stream(fractions)
        .limit(few ? fractions.length : 1)
        .flatMap(fraction -> IntStream.rangeClosed(0, most).mapToDouble(whole -> whole + fraction))
        .sorted()
        .toArray();
  }

  private List<List<Path>> next(List<List<Path>> paths, double[] levels, int t) {
    List<List<Path>> next = new ArrayList<>();
    for (int to = 0; to < levels.length; to++) {
      List<Path> arrivals = new ArrayList<>();
      double reach = levels[to] > set.budget(t) + ROUNDING ? -1 : set.strays(t) ? 1 : 0;
      for (int from = to; from >= 0 && levels[to] - levels[from] <= reach + ROUNDING; from--) {
        double share = isBox ? reach : Math.min(1, levels[to] - levels[from]);
        for (Path path : paths.get(from)) {
          arrivals.add(step(path, t, share));
          if (share > 0) {
            arrivals.add(step(path, t, -share));
          }
        }
      }
      next.add(hull(arrivals));
    }
    return next;
  }

  private Path step(Path path, int t, double share) {
    stepsLeft--;
    double net = path.stock() + surplus[t] - set.change(t, share);
    double cost =
        net > 0 ? net * item.holdingCost().at(t + 1) : -net * item.shortage().cost().at(t + 1);
    return new Path(
        path, share, item.shortage().isLost() ? Math.max(0, net) : net, path.cost() + cost);
  }

  private List<Path> hull(List<Path> paths) {
    paths.sort(Comparator.comparingDouble(Path::stock).thenComparingDouble(path -> -path.cost()));
    List<Path> hull = new ArrayList<>();
    for (Path path : paths) {
      if (hull.isEmpty() || path.stock() > hull.get(hull.size() - 1).stock()) {
        while (hull.size() > 1
            && isUnderChord(hull.get(hull.size() - 2), hull.get(hull.size() - 1), path)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(path);
      }
    }
    if (stepsLeft >= 0 || hull.size() <= 3) {
      return hull;
    }
    exact = false;
    Path dearest = Collections.max(hull, Comparator.comparingDouble(Path::cost));
    return List.of(hull.get(0), dearest, hull.get(hull.size() - 1));
  }

  private static boolean isUnderChord(Path left, Path middle, Path right) {
    return (middle.cost() - left.cost()) * (right.stock() - left.stock())
        <= (right.cost() - left.cost()) * (middle.stock() - left.stock());
  }
}
