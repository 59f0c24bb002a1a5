package dev.lotwise.lotsizing.internal.decomposition;

import java.util.Arrays;

/** The inverse of the master's working basis, held in full since there are few rows. */
final class Inverse {
  /** Row p gives the value at position p of the basis. */
  private final double[][] rows;

  Inverse(int size) {
    rows = new double[size][size];
  }

  /** The basis of all the load variables, which is minus the identity. */
  void reset() {
    for (int p = 0; p < rows.length; p++) {
      Arrays.fill(rows[p], 0);
      rows[p][p] = -1;
    }
  }

  /** B⁻¹ times the difference of two columns. */
  void solve(Column column, Column key, double[] result) {
    for (int p = 0; p < rows.length; p++) {
      double[] row = rows[p];
      double sum = 0;
      for (int k = 0; k < column.rows.length; k++) {
        sum += row[column.rows[k]] * column.uses[k];
      }
      for (int k = 0; k < key.rows.length; k++) {
        sum -= row[key.rows[k]] * key.uses[k];
      }
      result[p] = sum;
    }
  }

  /** B⁻¹ times a multiple of a unit vector. */
  void solve(int row, double factor, double[] result) {
    for (int p = 0; p < rows.length; p++) {
      result[p] = factor * rows[p][row];
    }
  }

  /** Adds a multiple of row p to a vector. */
  void addRow(int p, double factor, double[] sum) {
    if (factor != 0) {
      LevelPricer.add(sum, rows[p], factor);
    }
  }

  double dot(int p, double[] vector) {
    double sum = 0;
    for (int r = 0; r < vector.length; r++) {
      sum += rows[p][r] * vector[r];
    }
    return sum;
  }

  void setRow(int p, double[] values) {
    System.arraycopy(values, 0, rows[p], 0, values.length);
  }

  /** Puts the vector whose solve is {@code direction} at position p. */
  void pivot(int p, double[] direction) {
    double[] pivot = rows[p];
    for (int r = 0; r < pivot.length; r++) {
      pivot[r] /= direction[p];
    }
    for (int other = 0; other < rows.length; other++) {
      if (other != p) {
        addRow(p, -direction[other], rows[other]);
      }
    }
  }
}
