package dev.bicone.lp.internal.factor;

import java.util.Arrays;

/**
 * A vector that knows where it may not be zero, so that work on it is in proportion to those
 * places. They are marked by bits while it is formed, and listed once it is {@link #pack packed}.
 */
public final class SparseVector {
  /** With this many entries for each word of marks, a line leaves few places untouched. */
  private static final int DENSE_PER_WORD = 8;

  public final double[] values;
  public final int[] indices;
  public int count;
  private final long[] marks;

  public SparseVector(int length) {
    values = new double[length];
    indices = new int[length];
    marks = new long[(length + Long.SIZE - 1) / Long.SIZE];
  }

  public void add(int index, double value) {
    values[index] += value;
    marks[index >> 6] |= 1L << index;
  }

  /** Adds a multiple of some entries, each at its place plus a shift. */
  public void addShifted(double factor, int[] places, double[] entries, int shift) {
    addEntries(factor, places, entries, 0, places.length, shift);
  }

  void addEntries(double factor, int[] places, double[] entries, int from, int to, int shift) {
    if (to - from <= marks.length * DENSE_PER_WORD) {
      for (int e = from; e < to; e++) {
        add(shift + places[e], factor * entries[e]);
      }
    } else {
      addMany(factor, places, entries, from, to, shift);
    }
  }

  /** Marks every place at once, since marking neighbours one by one waits on the same word. */
  private void addMany(double factor, int[] places, double[] entries, int from, int to, int shift) {
    for (int e = from; e < to; e++) {
      values[shift + places[e]] += factor * entries[e];
    }
    Arrays.fill(marks, -1L);
    marks[marks.length - 1] = -1L >>> -values.length;
  }

  /** Lists the entries in rising order, and drops those that are no larger than the noise. */
  public void pack(double noise) {
    count = 0;
    for (int word = 0; word < marks.length; word++) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        int index = word << 6 | Long.numberOfTrailingZeros(bits);
        if (Math.abs(values[index]) > noise) {
          indices[count++] = index;
        } else {
          values[index] = 0;
        }
      }
      marks[word] = 0;
    }
  }

  /** Sets a packed vector to zero. */
  public void clear() {
    for (int k = 0; k < count; k++) {
      values[indices[k]] = 0;
    }
    count = 0;
  }

  /** Returns the size of a packed vector's largest entry. */
  public double largest() {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double size = Math.abs(values[indices[k]]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  /** Solves with a unit lower triangle, given by its columns below the diagonal. */
  void solveLower(CompressedMatrix triangle, double noise) {
    for (int word = 0; word < marks.length; word++) {
      long bits = marks[word];
      while (bits != 0) {
        int bit = Long.numberOfTrailingZeros(bits);
        eliminate(word << 6 | bit, triangle, noise);
        bits = marks[word] & (-2L << bit);
      }
    }
  }

  /** Solves with a unit upper triangle, given by its columns above the diagonal. */
  void solveUpper(CompressedMatrix triangle, double noise) {
    for (int word = marks.length - 1; word >= 0; word--) {
      long bits = marks[word];
      while (bits != 0) {
        int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
        eliminate(word << 6 | bit, triangle, noise);
        bits = marks[word] & ((1L << bit) - 1);
      }
    }
  }

  private void eliminate(int index, CompressedMatrix triangle, double noise) {
    if (Math.abs(values[index]) > noise) {
      int from = triangle.starts[index];
      addEntries(-values[index], triangle.indices, triangle.values, from, triangle.ends[index], 0);
    } else {
      values[index] = 0;
    }
  }

  /** Divides each entry by its own divisor. */
  void divide(double[] divisors) {
    for (int word = 0; word < marks.length; word++) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        int index = word << 6 | Long.numberOfTrailingZeros(bits);
        values[index] /= divisors[index];
      }
    }
  }
}
