package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.Lot;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A line's lots, as found by simulated annealing.
 *
 * @param products by period of the window, in running order
 * @param levels by lot in running order, as estimated in the search
 */
@SuppressWarnings("ArrayRecordComponent")
record Sequence(int[][] products, double[] levels) {
  /** Temperatures, as shares of what an economic cycle costs. */
  private static final double HOT = 0.3;

  private static final double COLD = 0.005;

  /** Steps times products times periods stay below this, for each step per product and period. */
  private static final double MOST_WORK = 100_000;

  /**
   * Anneals from an earlier plan's lots, which reached up to a period.
   *
   * @param effort steps for each product and period
   */
  static Sequence search(
      LineWindow window, Caution caution, List<Lot> earlier, int reached, int effort, long seed) {
    Gaps[] gaps = new Gaps[window.products.size()];
    Arrays.setAll(gaps, product -> new Gaps(window, product, caution));
    SplittableRandom random = new SplittableRandom(seed);
    Moves moves = new Moves(window, gaps, random);
    SequenceCost costs = new SequenceCost(window, gaps, caution.time());
    double cells = (double) gaps.length * window.periods();
    int steps =
        window.firstFree > window.end ? 0 : (int) (effort * Math.min(cells, MOST_WORK / cells));
    double temperature =
        HOT * Stream.of(gaps).mapToDouble(gap -> gap.cycleCost).average().orElse(0);
    double cooling = Math.pow(COLD / HOT, 1.0 / Math.max(1, steps));
    int[][] current = moves.start(earlier, reached);
    double currentCost = costs.of(current);
    int[][] best = current;
    double bestCost = currentCost;
    for (int step = 0; step < steps; step++) {
      int[][] candidate = moves.from(current);
      double cost = Arrays.deepEquals(candidate, current) ? currentCost : costs.of(candidate);
      if (cost <= currentCost - temperature * StrictMath.log(1 - random.nextDouble())) {
        current = candidate;
        currentCost = cost;
      }
      if (cost < bestCost * (1 - 1e-9)) {
        best = candidate;
        bestCost = cost;
      }
      temperature *= cooling;
    }
    best = withoutIdleLots(best, window.firstFree - window.first, moves, costs);
    return new Sequence(best, costs.levels(best));
  }

  /** Annealing leaves lots that neither cost nor save anything. */
  private static int[][] withoutIdleLots(int[][] found, int free, Moves moves, SequenceCost costs) {
    int[][] sequence = found;
    double cost = costs.of(found);
    for (int at = free; at < found.length; at++) {
      for (int product : found[at]) {
        int[][] shorter = moves.dropping(sequence, at, product);
        double shorterCost = costs.of(shorter);
        if (shorterCost <= cost) {
          sequence = shorter;
          cost = shorterCost;
        }
      }
    }
    return sequence;
  }
}
