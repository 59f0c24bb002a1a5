package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.Lot;
import java.util.List;

/**
 * One period of a policy.
 *
 * @param sizes the period's lots, in order
 * @param costs at each point, the expected cost that follows from that position after the lots
 */
@SuppressWarnings("ArrayRecordComponent") // Stages are never compared, and the array never changes.
record Stage(Grid grid, double setupCost, double unitCost, List<Lot.Size> sizes, double[] costs) {
  /** The expected cost from a position before the period's lots. */
  double costFrom(double opening) {
    double noise = Grid.NOISE * grid.step();
    double position = opening;
    double cost = 0;
    for (Lot.Size size : sizes) {
      double quantity = size.quantityAt(position - noise);
      if (size instanceof Lot.OrderUpTo && quantity > 0) {
        quantity = quantity > 2 * noise ? quantity - noise : 0;
      }
      if (quantity > 0) {
        cost += setupCost + unitCost * quantity;
        position += quantity;
      }
    }
    return cost + grid.read(costs, position);
  }

  /** The mean over the step around a position, for lots whose cost jumps between two points. */
  double meanCostAround(double position) {
    int samples = 16;
    double sum = 0;
    for (int k = 0; k < samples; k++) {
      sum += costFrom(position + grid.step() * ((k + 0.5) / samples - 0.5));
    }
    return sum / samples;
  }
}
