package dev.bicone.lp.internal.factor;

import java.util.Arrays;

/** A sparse matrix as a list of <i>lines</i>, which are its rows or its columns. */
public final class CompressedMatrix {
  /** Line k has the entries from starts[k] up to ends[k]. */
  public final int[] starts;

  public final int[] ends;
  public final int[] indices;
  public final double[] values;
  private final int entries;

  /**
   * Adopts lines that follow one another. The starts end with the number of entries, and the other
   * arrays may be longer than is needed.
   */
  public CompressedMatrix(int[] starts, int[] indices, double[] values) {
    this(
        starts,
        Arrays.copyOfRange(starts, 1, starts.length),
        indices,
        values,
        starts[starts.length - 1]);
  }

  private CompressedMatrix(int[] starts, int[] ends, int[] indices, double[] values, int entries) {
    this.starts = starts;
    this.ends = ends;
    this.indices = indices;
    this.values = values;
    this.entries = entries;
  }

  public int lines() {
    return ends.length;
  }

  public int entries() {
    return entries;
  }

  /** Returns the size of a line's largest entry. */
  public double largest(int line) {
    double largest = 0;
    for (int e = starts[line]; e < ends[line]; e++) {
      largest = Math.max(largest, Math.abs(values[e]));
    }
    return largest;
  }

  /** Returns the listed lines, without copying their entries. */
  CompressedMatrix select(int[] lines) {
    int[] from = new int[lines.length];
    int[] to = new int[lines.length];
    int count = 0;
    for (int k = 0; k < lines.length; k++) {
      from[k] = starts[lines[k]];
      to[k] = ends[lines[k]];
      count += to[k] - from[k];
    }
    return new CompressedMatrix(from, to, indices, values, count);
  }

  /** Returns the same entries by the other kind of line, of which there are so many. */
  CompressedMatrix transposed(int count) {
    int[] firsts = new int[count + 1];
    for (int line = 0; line < lines(); line++) {
      for (int e = starts[line]; e < ends[line]; e++) {
        firsts[indices[e]]++;
      }
    }
    for (int k = 0; k < count; k++) {
      firsts[k + 1] += firsts[k];
    }
    int[] places = new int[entries];
    double[] moved = new double[entries];
    for (int line = lines() - 1; line >= 0; line--) {
      for (int e = starts[line]; e < ends[line]; e++) {
        int at = --firsts[indices[e]];
        places[at] = line;
        moved[at] = values[e];
      }
    }
    return new CompressedMatrix(firsts, places, moved);
  }
}
