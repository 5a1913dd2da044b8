package dev.bicone.lp.internal.model;

/** The values of a matrix's rows, which are stored, or else made whenever one is asked for. */
@FunctionalInterface
public interface RowValues {
  /** With more entries than this, a stored copy is a large part of a solve's memory. */
  long MANY_ENTRIES = 1 << 21;

  /** Making a shorter row costs too much beside the work that is done with it. */
  int LONG_ROW = 256;

  /**
   * Returns a value for each of a row's columns, and perhaps more after them. Nobody changes them.
   */
  double[] of(int row);

  static RowValues stored(double[][] values) {
    return row -> values[row];
  }

  /** Returns how many entries the rows with these columns have. */
  static long entries(int[][] indices) {
    long count = 0;
    for (int[] row : indices) {
      count += row.length;
    }
    return count;
  }

  /** Returns a stored copy, unless the rows, which have these columns, are many and long. */
  default RowValues storedIfSmall(int[][] indices) {
    long entries = entries(indices);
    if (entries > MANY_ENTRIES && entries > (long) LONG_ROW * indices.length) {
      return this;
    }
    double[][] values = new double[indices.length][];
    for (int i = 0; i < values.length; i++) {
      values[i] = of(i);
    }
    return stored(values);
  }
}
