package dev.bicone.kernel.internal.algebra;

import dev.bicone.commons.Indices;
import dev.bicone.commons.Loops;
import dev.bicone.spi.Execution;
import java.util.Arrays;

/**
 * An upper triangular factor R that gains and loses columns. It is stored by rows, which makes both
 * substitutions and the rotations run along memory.
 */
public final class Triangle {
  /** Rows shorter than this are quicker without a call to the loops. */
  private static final int SHORT_ROW = 12;

  /** Rows are made in runs of this many, since most of the room often never is used. */
  private static final int RUN = 64;

  private final SpareRows spares;

  private int[] all = {};
  private double[] products = {};
  private double[][] rows = new double[0][];
  private double[] reciprocals = new double[0];
  private double[] cosines = new double[0];
  private double[] sines = new double[0];
  private int size;

  /** The rows that exist, which are the first. */
  private int made;

  public Triangle(SpareRows spares) {
    this.spares = spares;
  }

  /** Gives up its memory, and is then empty and without room. */
  public void release() {
    spares.giveBack(Arrays.copyOf(rows, made));
    rows = new double[0][];
    made = 0;
    size = 0;
  }

  public void clear() {
    size = 0;
  }

  public double pivot(int k) {
    return rows[k][k];
  }

  /** Makes room for that many columns. */
  public void reserve(int capacity) {
    double[][] old = Arrays.copyOf(rows, made);
    rows = Arrays.copyOf(spares.doubles(size, capacity), capacity);
    made = size;
    for (int i = 0; i < size; i++) {
      System.arraycopy(old[i], i, rows[i], i, size - i);
    }
    spares.giveBack(old);
    reciprocals = Arrays.copyOf(reciprocals, capacity);
    all = Indices.shared(capacity);
    products = new double[capacity];
    cosines = new double[capacity];
    sines = new double[capacity];
  }

  /**
   * Becomes the Cholesky factor of a matrix's leading rows and columns, as far as their pivots are
   * above the smallest, and returns its size.
   */
  public int factor(double[][] symmetric, int count, double smallestPivot, Algebra algebra) {
    double[][] leading = new double[count][];
    Arrays.setAll(leading, this::row);
    size = algebra.factorInto(leading, symmetric, all, smallestPivot);
    for (int i = 0; i < size; i++) {
      reciprocals[i] = 1 / rows[i][i];
    }
    return size;
  }

  /** Appends a column, given its entries above the diagonal and on it. */
  public void append(double[] above, double pivot) {
    for (int i = 0; i < size; i++) {
      rows[i][size] = above[i];
    }
    row(size)[size] = pivot;
    reciprocals[size++] = 1 / pivot;
  }

  /**
   * Removes a column, and restores the triangle by rotating its row down through the later ones.
   */
  public void remove(int column) {
    for (int i = 0; i < column; i++) {
      System.arraycopy(rows[i], column + 1, rows[i], column, size - column - 1);
    }
    double[] carry = rows[column];
    for (int i = column + 1; i < size; i++) {
      double[] row = rows[i];
      double length = Math.sqrt(carry[i] * carry[i] + row[i] * row[i]);
      reciprocals[i - 1] = 1 / length;
      cosines[i] = carry[i] * reciprocals[i - 1];
      sines[i] = row[i] * reciprocals[i - 1];
      row[i - 1] = length;
      Loops.rotate(cosines[i], sines[i], carry, row, i + 1, size);
      System.arraycopy(row, i + 1, row, i, size - i - 1);
      rows[i - 1] = row;
    }
    rows[--size] = carry;
  }

  /** Applies the rotations that removed this column to a vector of coordinates. */
  public void follow(int column, double[] coordinates) {
    double carry = coordinates[column];
    for (int i = column + 1; i <= size; i++) {
      coordinates[i - 1] = cosines[i] * carry + sines[i] * coordinates[i];
      carry = cosines[i] * coordinates[i] - sines[i] * carry;
    }
  }

  /** Applies them to the columns of Q. */
  public void follow(int column, double[][] basis) {
    double[] carry = basis[column];
    for (int i = column + 1; i <= size; i++) {
      Loops.rotate(cosines[i], sines[i], carry, basis[i], 0, carry.length);
      basis[i - 1] = basis[i];
    }
    basis[size] = carry;
  }

  /** Solves R'x = b in place, for some vectors at once so that R is read only once. */
  public void solveTransposed(double[][] vectors, int count, Execution execution) {
    Chunks.run(
        execution, count, (long) size * size / 8, (from, to) -> solveTransposed(vectors, from, to));
  }

  /** The same for a range of the vectors. */
  public void solveTransposed(double[][] vectors, int from, int to) {
    // A lone vector is solved on one thread, which may use the scratch array.
    double[] weights = vectors.length == 1 ? products : new double[size];
    int i = 0;
    for (; i + SHORT_ROW <= size; i += 4) {
      for (int c = from; c < to; c++) {
        eliminateFour(i, vectors[c], weights);
      }
    }
    for (int c = from; c < to; c++) {
      eliminateRest(i, vectors[c]);
    }
  }

  private void eliminateFour(int i, double[] v, double[] weights) {
    double[] a = rows[i];
    double[] b = rows[i + 1];
    double[] c = rows[i + 2];
    double xa = v[i] * reciprocals[i];
    double xb = (v[i + 1] - xa * a[i + 1]) * reciprocals[i + 1];
    double xc = (v[i + 2] - xa * a[i + 2] - xb * b[i + 2]) * reciprocals[i + 2];
    double xd = (v[i + 3] - xa * a[i + 3] - xb * b[i + 3] - xc * c[i + 3]) * reciprocals[i + 3];
    v[i] = xa;
    v[i + 1] = xb;
    v[i + 2] = xc;
    v[i + 3] = xd;
    weights[i] = -xa;
    weights[i + 1] = -xb;
    weights[i + 2] = -xc;
    weights[i + 3] = -xd;
    Loops.add(rows, all, i, i + 4, weights, v, i + 4, size);
  }

  private void eliminateRest(int first, double[] v) {
    for (int i = first; i < size; i++) {
      double sum = v[i];
      for (int above = first; above < i; above++) {
        sum -= v[above] * rows[above][i];
      }
      v[i] = sum * reciprocals[i];
    }
  }

  /** Solves Rx = b. */
  public void solve(double[] b, double[] x) {
    int rest = Math.max(0, size - SHORT_ROW + 4) & ~3;
    for (int i = size - 1; i >= rest; i--) {
      double[] row = rows[i];
      double sum = b[i];
      for (int j = size - 1; j > i; j--) {
        sum -= row[j] * x[j];
      }
      x[i] = sum * reciprocals[i];
    }
    for (int i = rest - 4; i >= 0; i -= 4) {
      substituteFour(i, b, x);
    }
  }

  private void substituteFour(int i, double[] rhs, double[] x) {
    double[] a = rows[i];
    double[] b = rows[i + 1];
    double[] c = rows[i + 2];
    Loops.dots(rows, all, i, i + 4, x, i + 4, size, products);
    double xd = (rhs[i + 3] - products[i + 3]) * reciprocals[i + 3];
    double xc = (rhs[i + 2] - products[i + 2] - c[i + 3] * xd) * reciprocals[i + 2];
    double xb = (rhs[i + 1] - products[i + 1] - b[i + 3] * xd - b[i + 2] * xc) * reciprocals[i + 1];
    x[i] = (rhs[i] - products[i] - a[i + 3] * xd - a[i + 2] * xc - a[i + 1] * xb) * reciprocals[i];
    x[i + 1] = xb;
    x[i + 2] = xc;
    x[i + 3] = xd;
  }

  private double[] row(int i) {
    if (i == made) {
      int count = Math.min(RUN, rows.length - made);
      System.arraycopy(spares.doubles(count, rows.length), 0, rows, made, count);
      made += count;
    }
    return rows[i];
  }
}
