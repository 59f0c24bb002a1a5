package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.Arrays;
import java.util.BitSet;

/** One item's plan as the master sees it: a cost and a use of each row. */
final class Column {
  final int item;
  final double cost;
  final int[] rows;
  final double[] uses;
  final Pricer.Lots lots;

  /** The setup decisions that are taken, and those that are not. */
  final BitSet open = new BitSet();

  final BitSet closed = new BitSet();

  /** The last node in whose solution it took part. */
  int lastUsed;

  Column(int item, ItemProblem problem, Pricer.Lots lots, RowLayout layout) {
    this.item = item;
    this.lots = lots;
    int[] usedRows = new int[lots.open().length + lots.shortages().length];
    double[] used = new double[usedRows.length];
    int count = 0;
    double total = lots.stockCost();
    for (int s = 0; s < lots.open().length; s++) {
      Source source = problem.sources().get(s);
      if (problem.isDecision(s)) {
        (lots.open()[s] ? open : closed).set(s);
      }
      if (lots.open()[s]) {
        total += source.setupCost() + source.unitCost() * lots.quantity()[s];
        if (source.usesBucket()) {
          usedRows[count] = source.bucket();
          used[count++] =
              (source.setupTime() + source.unitTime() * lots.quantity()[s])
                  / layout.scale(source.bucket());
        }
      }
    }
    for (int a = 0; a < lots.shortages().length; a++) {
      usedRows[count] = layout.allowanceRow(item, a);
      used[count++] = lots.shortages()[a] / layout.scale(layout.allowanceRow(item, a));
    }
    cost = total;
    rows = Arrays.copyOf(usedRows, count);
    uses = Arrays.copyOf(used, count);
  }

  /** Its cost plus its use of the rows at their duals. */
  double price(double[] duals) {
    double price = cost;
    for (int k = 0; k < rows.length; k++) {
      price += duals[rows[k]] * uses[k];
    }
    return price;
  }

  void addTo(double[] loads, double weight) {
    for (int k = 0; k < rows.length; k++) {
      loads[rows[k]] += weight * uses[k];
    }
  }
}
