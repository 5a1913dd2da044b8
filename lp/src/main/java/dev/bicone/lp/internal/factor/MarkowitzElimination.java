package dev.bicone.lp.internal.factor;

import java.util.Arrays;

/**
 * Eliminates what the singletons left, by pivots that are large in their column and make little
 * fill (Markowitz). The matrix may have any shape, and a column that depends on others is left out.
 */
final class MarkowitzElimination {
  /** A pivot is at least this share of its column, which bounds the entries of L. */
  private static final double THRESHOLD = 0.1;

  /** The search ends after so many rows and columns that offer a pivot. */
  private static final int SEARCHED = 4;

  /** From this share of entries on, dense loops are quicker. */
  private static final double DENSE = 0.3;

  private final PivotSequence sequence;
  private final double[] leastPivots;

  /** The rows and columns that are left, by their numbers in the whole matrix. */
  private final int[] rowNumbers;

  private final int[] columnNumbers;
  private final int[][] rowsOf;
  private final double[][] valuesOf;
  private final int[] columnCounts;
  private final int[][] columnsOf;
  private final int[] rowCounts;
  private final CountBuckets rowBuckets;
  private final CountBuckets columnBuckets;

  /** The pivot's column divided by the pivot, and the update that last met each of its rows. */
  private final double[] multipliers;

  private final int[] metBy;
  private int updates;
  private int liveRows;
  private int liveColumns;
  private long entries;
  private int bestRow;
  private int bestColumn;
  private long bestFill;

  /** Takes all the pivots that are left. */
  static void run(CompressedMatrix matrix, double[] leastPivots, PivotSequence sequence) {
    int[] rows = unpivoted(sequence.stepOfRow);
    int[] columns = unpivoted(sequence.stepOfColumn);
    long entries = 0;
    for (int j : columns) {
      for (int e = matrix.starts[j]; e < matrix.ends[j]; e++) {
        entries += sequence.stepOfRow[matrix.indices[e]] < 0 ? 1 : 0;
      }
    }
    if (entries > DENSE * rows.length * columns.length) {
      // The other entries belong to singletons, and most of them end in U.
      sequence.upper.reserve(matrix.entries() - (int) entries);
      DenseElimination.run(matrix, rows, columns, leastPivots, sequence);
    } else {
      new MarkowitzElimination(matrix, rows, columns, leastPivots, sequence).eliminate();
    }
  }

  private MarkowitzElimination(
      CompressedMatrix matrix,
      int[] rows,
      int[] columns,
      double[] leastPivots,
      PivotSequence sequence) {
    this.sequence = sequence;
    this.leastPivots = leastPivots;
    rowNumbers = rows;
    columnNumbers = columns;
    liveRows = rowNumbers.length;
    liveColumns = columnNumbers.length;
    rowsOf = new int[liveColumns][];
    valuesOf = new double[liveColumns][];
    columnCounts = new int[liveColumns];
    columnsOf = new int[liveRows][];
    rowCounts = new int[liveRows];
    rowBuckets = new CountBuckets(liveRows, liveColumns);
    columnBuckets = new CountBuckets(liveColumns, liveRows);
    multipliers = new double[liveRows];
    metBy = new int[liveRows];
    load(matrix);
  }

  private static int[] unpivoted(int[] steps) {
    int[] found = new int[steps.length];
    int count = 0;
    for (int k = 0; k < steps.length; k++) {
      if (steps[k] < 0) {
        found[count++] = k;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private void load(CompressedMatrix matrix) {
    int[] places = new int[sequence.stepOfRow.length];
    for (int i = 0; i < liveRows; i++) {
      places[rowNumbers[i]] = i;
      columnsOf[i] = new int[4];
    }
    for (int j = 0; j < liveColumns; j++) {
      int from = matrix.starts[columnNumbers[j]];
      int to = matrix.ends[columnNumbers[j]];
      rowsOf[j] = new int[Math.min(liveRows, to - from)];
      valuesOf[j] = new double[rowsOf[j].length];
      for (int e = from; e < to; e++) {
        if (sequence.stepOfRow[matrix.indices[e]] < 0) {
          append(places[matrix.indices[e]], j, matrix.values[e]);
        }
      }
      columnBuckets.put(j, columnCounts[j]);
    }
    for (int i = 0; i < liveRows; i++) {
      rowBuckets.put(i, rowCounts[i]);
    }
  }

  private void append(int i, int j, double value) {
    if (columnCounts[j] == rowsOf[j].length) {
      rowsOf[j] = Arrays.copyOf(rowsOf[j], 2 * columnCounts[j] + 2);
      valuesOf[j] = Arrays.copyOf(valuesOf[j], rowsOf[j].length);
    }
    rowsOf[j][columnCounts[j]] = i;
    valuesOf[j][columnCounts[j]++] = value;
    if (rowCounts[i] == columnsOf[i].length) {
      columnsOf[i] = Arrays.copyOf(columnsOf[i], 2 * rowCounts[i]);
    }
    columnsOf[i][rowCounts[i]++] = j;
    entries++;
  }

  private void eliminate() {
    while (entries > 0) {
      if (entries > DENSE * liveRows * liveColumns) {
        finishDensely();
        return;
      }
      search();
      if (bestRow < 0) {
        retire(bestColumn);
      } else {
        pivot(bestRow, bestColumn);
      }
    }
  }

  /** Finds the best pivot, or else a column that is dependent, which it gives with a row of -1. */
  private void search() {
    bestFill = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= Math.max(liveRows, liveColumns); count++) {
      long least = (long) (count - 1) * (count - 1);
      for (int j = columnBuckets.first(count); j >= 0; j = columnBuckets.next(j)) {
        consider(j, -1);
        if (bestFill <= least || ++searched >= SEARCHED) {
          return;
        }
      }
      for (int i = rowBuckets.first(count); i >= 0; i = rowBuckets.next(i)) {
        for (int k = 0; k < count; k++) {
          if ((long) (count - 1) * (columnCounts[columnsOf[i][k]] - 1) < bestFill) {
            consider(columnsOf[i][k], i);
          }
        }
        if (bestFill <= least || (bestFill < Long.MAX_VALUE && ++searched >= SEARCHED)) {
          return;
        }
      }
    }
  }

  /** Considers a column's entry in one row, or in all if that is -1. */
  private void consider(int j, int onlyRow) {
    double largest = 0;
    for (int k = 0; k < columnCounts[j]; k++) {
      largest = Math.max(largest, Math.abs(valuesOf[j][k]));
    }
    if (!(largest > leastPivots[columnNumbers[j]])) {
      bestFill = -1;
      bestRow = -1;
      bestColumn = j;
    }
    for (int k = 0; k < columnCounts[j]; k++) {
      int i = rowsOf[j][k];
      long fill = (long) (rowCounts[i] - 1) * (columnCounts[j] - 1);
      if ((onlyRow < 0 || i == onlyRow)
          && fill < bestFill
          && Math.abs(valuesOf[j][k]) >= THRESHOLD * largest) {
        bestFill = fill;
        bestRow = i;
        bestColumn = j;
      }
    }
  }

  /** Takes a column out of its rows' lists. Its own list stays. */
  private void retire(int j) {
    for (int k = 0; k < columnCounts[j]; k++) {
      int i = rowsOf[j][k];
      int at = 0;
      while (columnsOf[i][at] != j) {
        at++;
      }
      columnsOf[i][at] = columnsOf[i][--rowCounts[i]];
      rowBuckets.put(i, rowCounts[i]);
    }
    entries -= columnCounts[j];
    columnCounts[j] = 0;
    columnBuckets.remove(j);
    liveColumns--;
  }

  /** Removes an entry from its column's list, and returns it. */
  private double extract(int i, int j) {
    int at = 0;
    while (rowsOf[j][at] != i) {
      at++;
    }
    double value = valuesOf[j][at];
    rowsOf[j][at] = rowsOf[j][--columnCounts[j]];
    valuesOf[j][at] = valuesOf[j][columnCounts[j]];
    entries--;
    return value;
  }

  private void pivot(int row, int column) {
    double pivot = extract(row, column);
    int step = sequence.add(rowNumbers[row], columnNumbers[column], pivot);
    int[] below = rowsOf[column];
    int height = columnCounts[column];
    for (int k = 0; k < height; k++) {
      multipliers[below[k]] = valuesOf[column][k] / pivot;
      sequence.lower.add(step, rowNumbers[below[k]], valuesOf[column][k]);
    }
    retire(column);
    for (int k = 0; k < rowCounts[row]; k++) {
      int j = columnsOf[row][k];
      if (j != column) {
        double value = extract(row, j);
        if (value != 0) {
          sequence.upper.add(step, columnNumbers[j], value);
          update(j, value, below, height);
        }
        columnBuckets.put(j, columnCounts[j]);
      }
    }
    for (int k = 0; k < height; k++) {
      multipliers[below[k]] = 0;
      rowBuckets.put(below[k], rowCounts[below[k]]);
    }
    rowCounts[row] = 0;
    rowBuckets.remove(row);
    liveRows--;
  }

  private void update(int j, double value, int[] below, int height) {
    updates++;
    int[] rows = rowsOf[j];
    double[] values = valuesOf[j];
    for (int k = 0; k < columnCounts[j]; k++) {
      values[k] -= value * multipliers[rows[k]];
      metBy[rows[k]] = updates;
    }
    for (int k = 0; k < height; k++) {
      if (metBy[below[k]] != updates && multipliers[below[k]] != 0) {
        append(below[k], j, -value * multipliers[below[k]]);
      }
    }
  }

  private void finishDensely() {
    int[] places = new int[rowCounts.length];
    int[] rows = new int[rowCounts.length];
    int height = 0;
    for (int i = 0; i < rowCounts.length; i++) {
      if (rowCounts[i] > 0) {
        places[i] = height;
        rows[height++] = rowNumbers[i];
      }
    }
    DenseElimination dense =
        new DenseElimination(Arrays.copyOf(rows, height), leastPivots, sequence);
    for (int j = 0; j < columnCounts.length && !dense.isComplete(); j++) {
      if (columnCounts[j] > 0) {
        double[] column = new double[height];
        for (int k = 0; k < columnCounts[j]; k++) {
          column[places[rowsOf[j][k]]] = valuesOf[j][k];
        }
        dense.offer(columnNumbers[j], column);
      }
    }
    dense.flush();
  }
}
