package dev.bicone.lp.internal.factor;

import java.util.Arrays;

/** Eliminates dense columns as they come, each by its largest entry in the rows that are left. */
final class DenseElimination {
  /** The columns that wait, and stay in the cache while the factor passes them once. */
  private static final int BATCH = 16;

  private final PivotSequence sequence;
  private final double[] leastPivots;
  private final DenseFactor factor;

  /** The place that each step swapped with its own. */
  private final int[] swaps;

  private final double[][] batch = new double[BATCH][];
  private final int[] numbers = new int[BATCH];
  private int waiting;

  /** Begins the sequence's dense corner, on rows that it adopts. */
  DenseElimination(int[] rows, double[] leastPivots, PivotSequence sequence) {
    this.sequence = sequence;
    this.leastPivots = leastPivots;
    factor = new DenseFactor(rows, sequence.steps);
    sequence.corner = factor;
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
    DenseElimination dense = new DenseElimination(rows, leastPivots, sequence);
    for (int k = 0; k < columns.length && !dense.isComplete(); k++) {
      int j = columns[k];
      double[] column = new double[rows.length];
      for (int e = matrix.starts[j]; e < matrix.ends[j]; e++) {
        if (places[matrix.indices[e]] >= 0) {
          column[places[matrix.indices[e]]] = matrix.values[e];
        }
      }
      dense.offer(j, column);
    }
    dense.flush();
  }

  boolean isComplete() {
    return factor.size() == swaps.length;
  }

  /** Adopts a column. It gets a pivot unless what is left of it is no more than its least one. */
  void offer(int number, double[] column) {
    numbers[waiting] = number;
    batch[waiting++] = column;
    if (waiting == BATCH) {
      flush();
    }
  }

  /** Eliminates the columns that wait. */
  void flush() {
    int known = factor.size();
    catchUp(0, 0, waiting);
    for (int c = 0; c < waiting && !isComplete(); c++) {
      catchUp(known, c, c + 1);
      pivotIfLarge(numbers[c], batch[c]);
    }
    waiting = 0;
  }

  /** Takes a range of the batch through the steps from one on. */
  private void catchUp(int first, int from, int to) {
    for (int c = from; c < to; c++) {
      for (int k = first; k < factor.size(); k++) {
        DenseFactor.swap(batch[c], k, swaps[k]);
      }
    }
    factor.eliminate(first, batch, from, to);
  }

  private void pivotIfLarge(int number, double[] column) {
    int best = factor.size();
    for (int i = best; i < column.length; i++) {
      best = Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
    }
    if (Math.abs(column[best]) > leastPivots[number]) {
      swaps[factor.size()] = best;
      sequence.add(factor.rows[best], number, 1);
      factor.append(column, best);
    }
  }
}
