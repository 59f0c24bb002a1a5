package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.Problem;
import java.util.stream.DoubleStream;

/** The master's rows: the buckets, then the items' allowances. Each is scaled to a limit near 1. */
final class RowLayout {
  private final int[] firstAllowance;
  private final double[] scale;

  RowLayout(Problem problem) {
    firstAllowance = new int[problem.items().size()];
    DoubleStream.Builder scales = DoubleStream.builder();
    problem
        .buckets()
        .forEach(
            bucket ->
                scales.add(Double.isFinite(bucket.limit()) ? bucket.limit() : bucket.capacity()));
    int row = problem.buckets().size();
    for (int i = 0; i < firstAllowance.length; i++) {
      firstAllowance[i] = row;
      for (Allowance allowance : problem.items().get(i).stock().allowances()) {
        scales.add(allowance.limit());
        row++;
      }
    }
    scale = scales.build().map(size -> size > 1e-9 ? size : 1).toArray();
  }

  int size() {
    return scale.length;
  }

  int allowanceRow(int item, int allowance) {
    return firstAllowance[item] + allowance;
  }

  double scale(int row) {
    return scale[row];
  }
}
