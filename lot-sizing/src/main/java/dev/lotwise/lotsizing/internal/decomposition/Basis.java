package dev.lotwise.lotsizing.internal.decomposition;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of the master, for the simplex method with generalised upper bounds (Dantzig and Van
 * Slyke 1967). Each item has a key column that takes the weight its other columns leave, so the
 * working basis is only as large as there are rows. Each position in it holds a further column or a
 * row's load; a load outside it rests on a breakpoint.
 */
final class Basis {
  private static final double PIVOT = 1e-9;

  final Column[] keys;
  final double[] keyWeights;

  /** The column at each position, or null where the position holds a load. */
  final @Nullable Column[] columns;

  final double[] weights;
  final double[] loads;

  /** For a load in the basis its segment; otherwise the breakpoint on which it rests. */
  final int[] segments;

  final boolean[] isBasic;
  private final int[] loadAt;
  private final Inverse inverse;
  private final double[] direction;
  private final double[] keyRates;
  private final double[] work;
  private Row[] rows = new Row[0];

  Basis(int items, int size) {
    keys = new Column[items];
    keyWeights = new double[items];
    keyRates = new double[items];
    columns = new Column[size];
    weights = new double[size];
    loads = new double[size];
    segments = new int[size];
    isBasic = new boolean[size];
    loadAt = new int[size];
    direction = new double[size];
    work = new double[size];
    inverse = new Inverse(size);
  }

  /** Starts from the keys alone, which is always feasible because overload has a price. */
  void start(Row[] newRows) {
    rows = newRows;
    Arrays.fill(keyWeights, 1);
    Arrays.fill(columns, null);
    Arrays.fill(loads, 0);
    Arrays.fill(isBasic, true);
    for (Column key : keys) {
      key.addTo(loads, 1);
    }
    for (int r = 0; r < rows.length; r++) {
      loadAt[r] = r;
      segments[r] = rows[r].segment(loads[r]);
    }
    inverse.reset();
  }

  void duals(double[] duals) {
    Arrays.fill(duals, 0);
    for (int p = 0; p < columns.length; p++) {
      Column column = columns[p];
      inverse.addRow(
          p,
          column == null
              ? -rows[loadAt[p]].slopes[segments[loadAt[p]]]
              : keys[column.item].cost - column.cost,
          duals);
    }
  }

  /** Removes the rounding that steps have piled up, and returns how much there was. */
  double correct() {
    Arrays.setAll(work, r -> -loads[r]);
    for (int i = 0; i < keys.length; i++) {
      keys[i].addTo(work, keyWeights[i]);
    }
    for (int p = 0; p < columns.length; p++) {
      Column column = columns[p];
      if (column != null) {
        column.addTo(work, weights[p]);
      }
    }
    double error = 0;
    for (int p = 0; p < columns.length; p++) {
      error = Math.max(error, Math.abs(work[p]));
      direction[p] = inverse.dot(p, work);
    }
    move(1);
    return error;
  }

  /** Brings in a column whose reduced cost is negative. */
  void enter(Column column, double reducedCost) {
    inverse.solve(column, keys[column.item], direction);
    step(column, -1, 0, reducedCost);
  }

  /** Moves a load off its breakpoint, up (1) or down (−1). */
  void enter(int row, int sign, double reducedCost) {
    inverse.solve(row, -sign, direction);
    segments[row] += sign > 0 ? 1 : 0;
    step(null, row, sign, reducedCost);
  }

  /** Follows the edge, across breakpoints while the cost still falls, until something blocks it. */
  private void step(@Nullable Column entering, int row, int sign, double reducedCost) {
    double rate = reducedCost;
    double taken = 0;
    setKeyRates(entering);
    while (true) {
      Blocker blocker = blocker(entering);
      double own = entering == null ? room(row, sign) : Double.POSITIVE_INFINITY;
      double length = Math.min(own, blocker.length);
      if (Double.isInfinite(length)) {
        throw new IllegalStateException("The master problem has lost precision");
      }
      move(length);
      taken += length;
      if (entering == null) {
        loads[row] += sign * length;
      } else {
        keyWeights[entering.item] -= length;
      }
      int p = blocker.position;
      boolean itself = own <= blocker.length;
      if (itself || (p >= 0 && columns[p] == null)) {
        int hit = itself ? row : loadAt[p];
        int way = itself ? sign : direction[p] < 0 ? 1 : -1;
        int breakpoint = segments[hit] - (way > 0 ? 0 : 1);
        loads[hit] = rows[hit].breakpoints[breakpoint];
        rate +=
            (itself ? 1 : Math.abs(direction[p]))
                * (rows[hit].slopes[breakpoint + 1] - rows[hit].slopes[breakpoint]);
        if (rate < 1e-9 * reducedCost) {
          segments[hit] += way;
          continue;
        }
        segments[hit] = breakpoint;
        isBasic[hit] = false;
        if (itself) {
          return;
        }
      } else if (p < 0) {
        p = demoteKey(blocker.item, entering);
        if (p < 0) {
          keys[blocker.item] = Objects.requireNonNull(entering);
          keyWeights[blocker.item] = 1;
          return;
        }
      }
      replace(p, entering, row, sign, taken);
      return;
    }
  }

  private void replace(int p, @Nullable Column entering, int row, int sign, double weight) {
    columns[p] = entering;
    weights[p] = weight;
    if (entering == null) {
      loadAt[p] = row;
      isBasic[row] = true;
      for (int q = 0; q < direction.length; q++) {
        direction[q] *= sign;
      }
    }
    inverse.pivot(p, direction);
  }

  private void setKeyRates(@Nullable Column entering) {
    for (Column column : columns) {
      if (column != null) {
        keyRates[column.item] = 0;
      }
    }
    if (entering != null) {
      keyRates[entering.item] = 1;
    }
    for (int p = 0; p < columns.length; p++) {
      Column column = columns[p];
      if (column != null) {
        keyRates[column.item] -= direction[p];
      }
    }
  }

  /**
   * What reaches its bound first: a position, or else an item's key. Of near ties, the steadiest
   * pivot.
   */
  private static final class Blocker {
    double length = Double.POSITIVE_INFINITY;
    double rate;
    int position = -1;
    int item = -1;

    void offer(double room, double speed, int otherPosition, int otherItem) {
      if (speed > PIVOT) {
        double other = Math.max(0, room) / speed;
        if (other < length - 1e-13 || (other <= length + 1e-13 && speed > rate)) {
          length = other;
          rate = speed;
          position = otherPosition;
          item = otherItem;
        }
      }
    }
  }

  private Blocker blocker(@Nullable Column entering) {
    Blocker blocker = new Blocker();
    if (entering != null) {
      blocker.offer(keyWeights[entering.item], keyRates[entering.item], -1, entering.item);
    }
    for (int p = 0; p < columns.length; p++) {
      Column column = columns[p];
      if (column == null) {
        blocker.offer(room(loadAt[p], direction[p] < 0 ? 1 : -1), Math.abs(direction[p]), p, -1);
      } else {
        blocker.offer(weights[p], direction[p], p, -1);
        blocker.offer(keyWeights[column.item], keyRates[column.item], -1, column.item);
      }
    }
    return blocker;
  }

  /** How far a load can move within its segment. */
  private double room(int row, int sign) {
    double[] breakpoints = rows[row].breakpoints;
    int next = segments[row] - (sign > 0 ? 0 : 1);
    return next < 0 || next == breakpoints.length
        ? Double.POSITIVE_INFINITY
        : Math.max(0, sign * (breakpoints[next] - loads[row]));
  }

  private void move(double length) {
    for (int p = 0; p < columns.length; p++) {
      Column column = columns[p];
      if (column == null) {
        loads[loadAt[p]] -= length * direction[p];
      } else {
        weights[p] -= length * direction[p];
        keyWeights[column.item] += length * direction[p];
      }
    }
  }

  /**
   * Swaps an item's key with another of its basic columns, and returns that position, or −1 if it
   * has none.
   */
  private int demoteKey(int item, @Nullable Column entering) {
    int position = -1;
    double rate = entering != null && entering.item == item ? 1 : 0;
    Arrays.fill(work, 0);
    for (int p = 0; p < columns.length; p++) {
      Column column = columns[p];
      if (column != null && column.item == item) {
        position = p;
        inverse.addRow(p, -1, work);
        rate -= direction[p];
      }
    }
    if (position >= 0) {
      inverse.setRow(position, work);
      direction[position] = rate;
      keys[item] = Objects.requireNonNull(columns[position]);
      keyWeights[item] = weights[position];
    }
    return position;
  }
}
