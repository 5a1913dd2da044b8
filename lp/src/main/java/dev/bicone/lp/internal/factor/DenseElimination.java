package dev.bicone.lp.internal.factor;

import java.util.Arrays;

/** Eliminates dense columns as they come, each by its largest entry in the rows that are left. */
final class DenseElimination {
  private final int[] rows;
  private final PivotSequence sequence;
  private final int firstStep;

  /** The columns of L, and the place that each step swapped with its own. */
  private final double[][] multipliers;

  private final int[] swaps;
  private int steps;

  DenseElimination(int[] rows, PivotSequence sequence) {
    this.rows = rows;
    this.sequence = sequence;
    firstStep = sequence.steps;
    multipliers = new double[rows.length][];
    swaps = new int[rows.length];
  }

  /** Eliminates the listed rows and columns of a matrix, which are all that have no pivot yet. */
  static void run(
      CompressedMatrix matrix,
      int[] rows,
      int[] columns,
      double[] leastPivots,
      PivotSequence sequence) {
    int[] places = new int[sequence.stepOfRow.length];
    Arrays.fill(places, -1);
    for (int i = 0; i < rows.length; i++) {
      places[rows[i]] = i;
    }
    long steps = Math.min(rows.length, columns.length);
    int inLower = Math.toIntExact(steps * rows.length - steps * (steps + 1) / 2);
    sequence.lower.reserve(inLower);
    // The other entries end in U, whether they are eliminated here or belong to a singleton.
    sequence.upper.reserve(matrix.entries() - inLower);
    DenseElimination dense = new DenseElimination(rows, sequence);
    for (int k = 0; k < columns.length && !dense.isComplete(); k++) {
      int j = columns[k];
      double[] column = new double[rows.length];
      for (int e = matrix.starts[j]; e < matrix.ends[j]; e++) {
        if (places[matrix.indices[e]] >= 0) {
          column[places[matrix.indices[e]]] = matrix.values[e];
        }
      }
      dense.offer(j, column, leastPivots[j]);
    }
  }

  boolean isComplete() {
    return steps == rows.length;
  }

  /**
   * Takes a column, which it uses up, unless what is left of it is no more than the least pivot.
   */
  void offer(int number, double[] column, double leastPivot) {
    for (int k = 0; k < steps; k++) {
      swap(column, k, swaps[k]);
      if (column[k] != 0) {
        subtract(column[k], multipliers[k], column, k + 1);
      }
    }
    int best = steps;
    for (int i = steps; i < column.length; i++) {
      best = Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
    }
    if (Math.abs(column[best]) > leastPivot) {
      accept(number, column, best);
    }
  }

  private void accept(int number, double[] column, int best) {
    swaps[steps] = best;
    swap(column, steps, best);
    int row = rows[best];
    rows[best] = rows[steps];
    int step = sequence.add(row, number, column[steps]);
    for (int i = 0; i < column.length; i++) {
      if (column[i] != 0 && i < steps) {
        sequence.upper.add(firstStep + i, number, column[i]);
      } else if (column[i] != 0 && i > steps) {
        sequence.lower.add(step, rows[i], column[i]);
        column[i] /= column[steps];
      }
    }
    multipliers[steps++] = column;
  }

  private static void swap(double[] column, int a, int b) {
    double kept = column[a];
    column[a] = column[b];
    column[b] = kept;
  }

  private static void subtract(double factor, double[] multiplier, double[] column, int from) {
    for (int i = from; i < column.length; i++) {
      column[i] -= factor * multiplier[i];
    }
  }
}
