package dev.lotwise.stochastic.internal.sample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/** Scenario reduction by fast forward selection (Heitsch and Römisch 2003, algorithm 2.4). */
final class ForwardSelection {
  /** Euclidean; squared while coordinates are being added. */
  private final double[][] distance;

  private final double[] probabilities;

  /** Takes the coordinates one at a time, each with a value for every scenario. */
  ForwardSelection(Stream<double[]> coordinates, double[] probabilities) {
    this.probabilities = probabilities;
    distance = new double[probabilities.length][probabilities.length];
    coordinates.forEachOrdered(this::add);
    for (int one = 0; one < distance.length; one++) {
      for (int other = 0; other < one; other++) {
        distance[one][other] = Math.sqrt(distance[one][other]);
        distance[other][one] = distance[one][other];
      }
    }
  }

  private void add(double[] values) {
    for (int one = 0; one < values.length; one++) {
      double[] row = distance[one];
      for (int other = 0; other < one; other++) {
        double apart = values[one] - values[other];
        row[other] += apart * apart;
      }
    }
  }

  /**
   * Adds, so many times, the scenario that most lowers the mean distance to the nearest kept.
   *
   * @return the new probabilities, which are 0 for the scenarios that are dropped
   */
  double[] keep(int count) {
    double[] away = new double[probabilities.length];
    Arrays.fill(away, Double.POSITIVE_INFINITY);
    int[] nearest = new int[away.length];
    BitSet kept = new BitSet();
    for (int step = 0; step < count; step++) {
      int chosen = best(kept, away);
      kept.set(chosen);
      for (int k = 0; k < away.length; k++) {
        if (k == chosen || distance[chosen][k] < away[k]) {
          away[k] = distance[chosen][k];
          nearest[k] = chosen;
        }
      }
    }
    double[] gathered = new double[away.length];
    for (int k = 0; k < away.length; k++) {
      gathered[nearest[k]] += probabilities[k];
    }
    return gathered;
  }

  private int best(BitSet kept, double[] away) {
    int best = kept.nextClearBit(0);
    double least = Double.POSITIVE_INFINITY;
    for (int next = best; next < away.length; next = kept.nextClearBit(next + 1)) {
      double[] row = distance[next];
      double mean = 0;
      for (int k = 0; k < away.length; k++) {
        mean += probabilities[k] * (row[k] < away[k] ? row[k] : away[k]);
      }
      if (mean < least) {
        least = mean;
        best = next;
      }
    }
    return best;
  }
}
