package dev.lotwise.lotsizing.internal.decomposition;

import java.util.ArrayList;
import java.util.List;

/** The linear programme that mixes each item's columns at the least cost of columns and loads. */
final class Master {
  private static final double NEGLIGIBLE_WEIGHT = 1e-9;
  private static final int ITEMS_PER_SCAN = 3;

  /** A column in an item's mix. */
  record Share(Column column, double weight) {}

  private final List<Block> blocks;
  private final Basis basis;
  private final double[] duals;
  private Row[] rows = new Row[0];
  private final List<Block> free = new ArrayList<>();
  private int nextBlock;

  Master(List<Block> blocks, int size) {
    this.blocks = blocks;
    basis = new Basis(blocks.size(), size);
    duals = new double[size];
  }

  /** Starts afresh from each item's best allowed column at some duals. */
  void start(Row[] newRows, double[] guide) {
    rows = newRows;
    free.clear();
    for (Block block : blocks) {
      basis.keys[block.index] = cheapest(block, guide);
      if (block.frozen == null) {
        free.add(block);
      }
    }
    basis.start(rows);
  }

  static Column cheapest(Block block, double[] duals) {
    Column best = block.allowed.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < block.allowed.size(); k++) {
      Column column = block.allowed.get(k);
      double price = column.price(duals);
      if (price < least) {
        least = price;
        best = column;
      }
    }
    return best;
  }

  /** Pivots until no reduced cost is below minus the tolerance. */
  void optimise(double tolerance) {
    for (int attempt = 0; attempt < 3; attempt++) {
      // The cap ends the rare cycle among degenerate vertices; any vertex is feasible.
      for (int pivots = 100 * (rows.length + free.size()); pivots >= 0; pivots--) {
        basis.duals(duals);
        if (!enterLoad(tolerance) && !enterColumn(tolerance)) {
          break;
        }
      }
      if (basis.correct() < 1e-7) {
        break;
      }
      basis.start(rows);
    }
    for (int r = 0; r < rows.length; r++) {
      duals[r] = Math.max(0, Math.min(rows[r].maxDual(), duals[r]));
    }
  }

  private boolean enterLoad(double tolerance) {
    double best = -tolerance;
    int row = -1;
    int sign = 0;
    for (int r = 0; r < rows.length; r++) {
      if (!basis.isBasic[r]) {
        double up = rows[r].slopes[basis.segments[r] + 1] - duals[r];
        double down = duals[r] - rows[r].slopes[basis.segments[r]];
        if (Math.min(up, down) < best) {
          best = Math.min(up, down);
          row = r;
          sign = up < down ? 1 : -1;
        }
      }
    }
    if (row >= 0) {
      basis.enter(row, sign, best);
    }
    return row >= 0;
  }

  private boolean enterColumn(double tolerance) {
    Column entering = null;
    double best = -tolerance;
    for (int scanned = 0;
        scanned < free.size() && (entering == null || scanned < ITEMS_PER_SCAN);
        scanned++) {
      nextBlock = (nextBlock + 1) % free.size();
      Block block = free.get(nextBlock);
      Column column = cheapest(block, duals);
      double reducedCost = column.price(duals) - price(block);
      if (reducedCost < best) {
        best = reducedCost;
        entering = column;
      }
    }
    if (entering != null) {
      basis.enter(entering, best);
    }
    return entering != null;
  }

  /** The duals of the last solve. The caller must not change them. */
  double[] duals() {
    return duals;
  }

  /** The price that a new column of an item has to beat. */
  double price(Block block) {
    return basis.keys[block.index].price(duals);
  }

  double value() {
    double value = 0;
    for (int i = 0; i < blocks.size(); i++) {
      value += basis.keyWeights[i] * basis.keys[i].cost;
    }
    for (int p = 0; p < rows.length; p++) {
      Column column = basis.columns[p];
      value += rows[p].cost(basis.loads[p]) + (column == null ? 0 : basis.weights[p] * column.cost);
    }
    return value;
  }

  /** The most by which a load exceeds its limit, as a share of that limit. */
  double overload() {
    double most = 0;
    for (int r = 0; r < rows.length; r++) {
      most = Math.max(most, basis.loads[r] - rows[r].limit);
    }
    return most;
  }

  /** Each item's columns of positive weight. */
  List<List<Share>> mixes() {
    List<List<Share>> mixes = new ArrayList<>(blocks.size());
    for (int i = 0; i < blocks.size(); i++) {
      mixes.add(new ArrayList<>(2));
      if (basis.keyWeights[i] > NEGLIGIBLE_WEIGHT) {
        mixes.get(i).add(new Share(basis.keys[i], basis.keyWeights[i]));
      }
    }
    for (int p = 0; p < rows.length; p++) {
      Column column = basis.columns[p];
      if (column != null && basis.weights[p] > NEGLIGIBLE_WEIGHT) {
        mixes.get(column.item).add(new Share(column, basis.weights[p]));
      }
    }
    return mixes;
  }
}
