package dev.bicone.lp;

import java.util.Objects;

/**
 * The points x with {@code lower <= (Ax, x) <= upper}. Its <i>constraints</i> are the rows of A
 * followed by a bound for each column. Arrays are adopted, and nobody changes them afterwards.
 */
final class Polyhedron {
  private final int[][] indices;
  private final double[][] values;
  private final double[] lower;
  private final double[] upper;

  /** Takes each row's rising columns and their values, and each constraint's two sides. */
  Polyhedron(int[][] indices, double[][] values, double[] lower, double[] upper) {
    this.indices = indices;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
  }

  int rows() {
    return values.length;
  }

  int columns() {
    return lower.length - values.length;
  }

  /** Returns the constraint that bounds a column. */
  int boundOf(int column) {
    return rows() + Objects.checkIndex(column, columns());
  }

  int[] indices(int row) {
    return indices[row];
  }

  double[] values(int row) {
    return values[row];
  }

  double lower(int constraint) {
    return lower[constraint];
  }

  double upper(int constraint) {
    return upper[constraint];
  }

  long entries() {
    long count = 0;
    for (double[] row : values) {
      count += row.length;
    }
    return count;
  }
}
