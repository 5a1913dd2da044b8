package dev.bicone.kernel.internal.sparse;

import dev.bicone.commons.Columns;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded sparse cones for the tests. */
final class Cones {
  private Cones() {}

  /** Returns generators with a few entries anywhere, whose factor fills. */
  static Columns scattered(long seed, int dimension, int size) {
    Random random = new Random(seed);
    int[][] rows = new int[size][];
    double[][] values = new double[size][];
    for (int j = 0; j < size; j++) {
      rows[j] = random.ints(4, 0, dimension).distinct().sorted().toArray();
      values[j] = random.doubles(rows[j].length, -1, 1).toArray();
    }
    return Columns.sparse(dimension, rows, values);
  }

  /** Returns generators with a few entries near the diagonal, and some full rows and columns. */
  static Columns banded(long seed, int dimension, int size, int full) {
    Random random = new Random(seed);
    int[][] rows = new int[size][];
    double[][] values = new double[size][];
    for (int j = 0; j < size; j++) {
      int centre = (int) ((long) j * dimension / size);
      IntStream near = random.ints(4, centre, centre + 12).map(i -> i % dimension);
      rows[j] =
          IntStream.concat(near, IntStream.range(0, j < full ? dimension : full))
              .distinct()
              .sorted()
              .toArray();
      values[j] = random.doubles(rows[j].length, -1, 1).toArray();
    }
    return Columns.sparse(dimension, rows, values);
  }
}
