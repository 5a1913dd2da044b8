package dev.bicone.kernel.internal.algebra;

import dev.bicone.commons.Cholesky;
import dev.bicone.commons.OuterProducts;
import dev.bicone.commons.Products;
import dev.bicone.commons.Vectors;
import dev.bicone.spi.Backend;
import dev.bicone.spi.Execution;
import java.util.Arrays;

/** Shares dense work among threads, and gives each share that is large enough to the backend. */
public final class Algebra {
  /** Less work than this is over before a library has copied its arguments. */
  private static final double SMALLEST_BACKEND_WORK = 1e7;

  /** A backend cannot be told to stop, so one call gets what it does in about this long. */
  private static final double SECONDS_PER_CALL = 0.25;

  /** The largest side of a task's tile of a Gram matrix, which bounds the copies that it makes. */
  private static final int TILE = 1016;

  /** A thread's share of the rows of a Gram matrix has at least this many. */
  private static final int FEWEST_ROWS = 64;

  /** Where large work matrices come from, those returned here included, and go back to. */
  public final SpareRows spares;

  private final Backend backend;

  public Algebra(Backend backend, SpareRows spares) {
    this.backend = backend;
    this.spares = spares;
  }

  /** Returns the backend's operations a second, on one core. */
  public double flops() {
    return backend.flops();
  }

  /** Writes {@code a[i] . b[j]} to [i][j], on this thread. */
  public void products(double[][] a, double[][] b, int length, double[][] out) {
    if (2.0 * a.length * b.length * length < SMALLEST_BACKEND_WORK
        || Products.isThin(a.length, b.length)) {
      Products.write(a, b, 0, length, out);
    } else {
      backend.products(a, b, 0, length, out);
    }
  }

  /** Returns the products of all pairs of vectors, in full rows; unfinished if told to stop. */
  public double[][] gram(double[][] vectors, int length, Execution execution) {
    int size = vectors.length;
    if ((double) size * size * length < SMALLEST_BACKEND_WORK / 10) {
      return mirrored(Products.upperGram(vectors, 0, length));
    }
    int sides = (size + TILE - 1) / TILE;
    int shares = Math.max(1, Math.min(execution.threads(), length / FEWEST_ROWS));
    if (sides == 1) {
      return mirrored(tile(vectors, vectors, length, shares, execution));
    }
    double[][] gram = spares.doubles(size, size);
    for (int row = 0; row < sides; row++) {
      for (int column = row; column < sides; column++) {
        int top = size * row / sides;
        int left = size * column / sides;
        double[][] a = Arrays.copyOfRange(vectors, top, size * (row + 1) / sides);
        double[][] b =
            row == column ? a : Arrays.copyOfRange(vectors, left, size * (column + 1) / sides);
        double[][] tile = tile(a, b, length, shares, execution);
        for (int i = 0; i < a.length; i++) {
          System.arraycopy(tile[i], 0, gram[top + i], left, b.length);
        }
        spares.giveBack(tile);
      }
    }
    return mirrored(gram);
  }

  /** The threads take ranges of the entries, and their results are added in a fixed order. */
  private double[][] tile(double[][] a, double[][] b, int length, int shares, Execution execution) {
    double work = (a == b ? 1.0 : 2.0) * a.length * b.length * length;
    long turns = (long) Math.ceil(work / (shares * SECONDS_PER_CALL * backend.flops()));
    long ranges = Math.min(length / shares, turns) * shares;
    boolean small = work < SMALLEST_BACKEND_WORK;
    double[][] sum = spares.doubles(a.length, b.length);
    for (long done = 0; done < ranges && !execution.shouldStop(); done += shares) {
      long first = done;
      double[][][] parts = new double[shares][][];
      execution.forEach(
          shares,
          s -> {
            int from = (int) (length * (first + s) / ranges);
            int to = (int) (length * (first + s + 1) / ranges);
            parts[s] = first + s == 0 ? sum : spares.doubles(a.length, b.length);
            if (a != b) {
              backend.products(a, b, from, to, parts[s]);
            } else if (small) {
              Products.writeUpperGram(a, from, to, parts[s]);
            } else {
              backend.gram(a, from, to, parts[s]);
            }
          });
      for (int s = first == 0 ? 1 : 0; s < shares; s++) {
        for (int i = 0; i < a.length; i++) {
          addRow(parts[s][i], b.length, sum[i]);
        }
        spares.giveBack(parts[s]);
      }
    }
    return sum;
  }

  private static void addRow(double[] part, int count, double[] row) {
    for (int j = 0; j < count; j++) {
      row[j] += part[j];
    }
  }

  /** Copies the upper triangle to the lower, a cache line of columns at a time. */
  private static double[][] mirrored(double[][] gram) {
    for (int left = 0; left < gram.length; left += Long.BYTES) {
      for (int i = left + 1; i < gram.length; i++) {
        mirrorPart(gram, i, left, Math.min(i, left + Long.BYTES));
      }
    }
    return gram;
  }

  private static void mirrorPart(double[][] gram, int i, int from, int to) {
    double[] row = gram[i];
    for (int j = from; j < to; j++) {
      row[j] = gram[j][i];
    }
  }

  /**
   * Adds a multiple of v v', for each vector, to a matrix's upper triangle. The threads take bands
   * of rows that have equal areas.
   */
  public void addOuter(float[][] vectors, float weight, float[][] sum, Execution execution) {
    int size = sum.length;
    long work = (long) vectors.length * size * size;
    int shares = Math.min(1 + size / FEWEST_ROWS, Chunks.shares(execution, work / 16));
    execution.forEach(
        shares,
        s -> {
          int from = size - (int) (size * Math.sqrt(1 - (double) s / shares));
          int to = size - (int) (size * Math.sqrt(1 - (s + 1.0) / shares));
          if (work < SMALLEST_BACKEND_WORK) {
            OuterProducts.add(vectors, weight, from, to, sum);
          } else {
            backend.addOuter(vectors, weight, from, to, sum);
          }
        });
  }

  /** Overwrites a matrix's upper triangle with its Cholesky factor, unless it is not definite. */
  public boolean factorInPlace(double[][] rows) {
    return isSmallFactor(rows.length)
        ? Cholesky.factor(rows, rows.length, 0) == rows.length
        : backend.cholesky(rows);
  }

  private static boolean isSmallFactor(double size) {
    return size * size * size / 3 < SMALLEST_BACKEND_WORK;
  }

  /** Returns the largest matrix that the backend factors in one call's time. */
  public int largestFactor() {
    return (int) Math.cbrt(6 * SECONDS_PER_CALL * backend.flops());
  }

  /**
   * Returns the leading rows of the Cholesky factor of some rows and columns of a matrix, as far as
   * their pivots are above the smallest.
   */
  public double[][] factor(double[][] symmetric, int[] listed, int count, double smallestPivot) {
    double[][] rows = spares.doubles(count, count);
    return Arrays.copyOf(rows, factorInto(rows, symmetric, listed, smallestPivot));
  }

  /** Writes that factor to the given rows, and returns how many of them are sound. */
  int factorInto(double[][] rows, double[][] symmetric, int[] listed, double smallestPivot) {
    copyUpperPart(symmetric, listed, rows);
    if (!isSmallFactor(rows.length)) {
      if (backend.cholesky(rows)) {
        int sound = 0;
        while (sound < rows.length && Math.abs(rows[sound][sound]) > smallestPivot) {
          sound++;
        }
        return sound;
      }
      copyUpperPart(symmetric, listed, rows);
    }
    return Cholesky.factor(rows, rows.length, smallestPivot);
  }

  private static void copyUpperPart(double[][] symmetric, int[] listed, double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      Arrays.fill(rows[i], 0, i, 0);
      Vectors.gather(symmetric[listed[i]], listed, i, rows.length, rows[i]);
    }
  }
}
