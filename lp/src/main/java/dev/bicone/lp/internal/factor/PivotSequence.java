package dev.bicone.lp.internal.factor;

import java.util.Arrays;

/** The pivots of an elimination so far, and the entries of L and U that it has computed. */
final class PivotSequence {
  /** Each row's and each column's step, or -1. */
  final int[] stepOfRow;

  final int[] stepOfColumn;
  final double[] pivots;

  /** By step and row, and by step and column. Neither is divided by its pivot. */
  final EntryList lower = new EntryList();

  final EntryList upper = new EntryList();

  /** The last steps, whose pivots here are 1, and whose entries are not in those lists. */
  DenseFactor corner = new DenseFactor(new int[0], 0);

  int steps;

  PivotSequence(int rows, int columns) {
    stepOfRow = new int[rows];
    stepOfColumn = new int[columns];
    pivots = new double[rows];
    Arrays.fill(stepOfRow, -1);
    Arrays.fill(stepOfColumn, -1);
  }

  /** Records a pivot, and returns its step. */
  int add(int row, int column, double pivot) {
    stepOfRow[row] = steps;
    stepOfColumn[column] = steps;
    pivots[steps] = pivot;
    return steps++;
  }
}
