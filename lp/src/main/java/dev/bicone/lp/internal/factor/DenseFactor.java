package dev.bicone.lp.internal.factor;

import dev.bicone.commons.Indices;
import dev.bicone.commons.Loops;

/**
 * The dense corner of a basis, as L U in plain columns: U down to the diagonal, and the unit
 * triangle L under it. Where it has fewer columns than rows, the others are the identity's.
 */
final class DenseFactor {
  /** The loops take this many columns at once. */
  private static final int GROUP = 4;

  /** The corner's rows in the whole matrix, in the order of their steps. */
  final int[] rows;

  private final int firstStep;
  private final double[][] columns;
  private final int[] all;
  private final double[] weights;
  private final double[] part;
  private int size;

  DenseFactor(int[] rows, int firstStep) {
    this.rows = rows;
    this.firstStep = firstStep;
    columns = new double[rows.length][];
    all = Indices.shared(rows.length);
    weights = new double[rows.length];
    part = new double[rows.length];
  }

  /** Returns the number of columns. */
  int size() {
    return size;
  }

  /** Adopts a column that the others have been eliminated from, with its pivot at a later place. */
  void append(double[] column, int place) {
    columns[size] = column;
    for (int k = 0; k <= size; k++) {
      swap(columns[k], size, place);
    }
    int row = rows[place];
    rows[place] = rows[size];
    rows[size] = row;
    double pivot = column[size++];
    for (int i = size; i < column.length; i++) {
      column[i] /= pivot;
    }
  }

  static void swap(double[] column, int a, int b) {
    double kept = column[a];
    column[a] = column[b];
    column[b] = kept;
  }

  /** Solves with L's columns from one on, for a range of vectors so that L is read only once. */
  void eliminate(int first, double[][] vectors, int from, int to) {
    for (int left = first; left < size; left += GROUP) {
      for (int c = from; c < to; c++) {
        eliminateBelow(left, Math.min(size, left + GROUP), vectors[c]);
      }
    }
  }

  private void eliminateBelow(int left, int right, double[] v) {
    boolean isZero = true;
    for (int k = left; k < right; k++) {
      for (int earlier = left; earlier < k; earlier++) {
        v[k] -= v[earlier] * columns[earlier][k];
      }
      weights[k] = -v[k];
      isZero &= v[k] == 0;
    }
    if (!isZero) {
      Loops.add(columns, all, left, right, weights, v, right, rows.length);
    }
  }

  private void eliminateAbove(int left, int right) {
    for (int k = right - 1; k >= left; k--) {
      for (int later = k + 1; later < right; later++) {
        part[k] -= part[later] * columns[later][k];
      }
      part[k] /= columns[k][k];
      weights[k] = -part[k];
    }
    Loops.add(columns, all, left, right, weights, part, 0, left);
  }

  /** Solves L U x = b in the corner's places of a vector. */
  void solve(SparseVector vector) {
    if (take(vector) < size) {
      eliminate(0, new double[][] {part}, 0, 1);
      for (int right = size; right > 0; right -= GROUP) {
        eliminateAbove(Math.max(0, right - GROUP), right);
      }
    }
    putBack(vector);
  }

  /** Solves U'L'y = c there. */
  void solveTransposed(SparseVector vector) {
    int first = take(vector);
    for (int left = first; left < size; left += GROUP) {
      substituteForwards(first, left, Math.min(size, left + GROUP));
    }
    for (int right = size; right > 0 && first < rows.length; right -= GROUP) {
      substituteBackwards(Math.max(0, right - GROUP), right);
    }
    putBack(vector);
  }

  private void substituteForwards(int first, int left, int right) {
    Loops.dots(columns, all, left, right, part, first, left, weights);
    for (int k = left; k < right; k++) {
      double rest = part[k] - weights[k];
      for (int i = left; i < k; i++) {
        rest -= columns[k][i] * part[i];
      }
      part[k] = rest / columns[k][k];
    }
  }

  private void substituteBackwards(int left, int right) {
    Loops.dots(columns, all, left, right, part, right, rows.length, weights);
    for (int k = right - 1; k >= left; k--) {
      part[k] -= weights[k];
      for (int i = k + 1; i < right; i++) {
        part[k] -= columns[k][i] * part[i];
      }
    }
  }

  /** Copies the corner's entries, and returns how many zeros they begin with. */
  private int take(SparseVector vector) {
    System.arraycopy(vector.values, firstStep, part, 0, part.length);
    int zeros = 0;
    while (zeros < part.length && part[zeros] == 0) {
      zeros++;
    }
    return zeros;
  }

  private void putBack(SparseVector vector) {
    for (int i = 0; i < part.length; i++) {
      vector.values[firstStep + i] = 0;
      if (part[i] != 0) {
        vector.add(firstStep + i, part[i]);
      }
    }
  }
}
