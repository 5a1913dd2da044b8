package dev.bicone.lp.internal.factor;

import java.util.Arrays;

/** Entries of a sparse matrix, in the order in which they were found. */
final class EntryList {
  int[] lines = new int[16];
  int[] indices = new int[16];
  double[] values = new double[16];
  int size;

  void add(int line, int index, double value) {
    if (size == lines.length) {
      reserve(size);
    }
    lines[size] = line;
    indices[size] = index;
    values[size++] = value;
  }

  /** Makes room for so many more entries at once, which leaves less garbage than doubling. */
  void reserve(int more) {
    if (more > lines.length - size) {
      lines = Arrays.copyOf(lines, Math.addExact(size, more));
      indices = Arrays.copyOf(indices, lines.length);
      values = Arrays.copyOf(values, lines.length);
    }
  }

  /** Returns the matrix, which has so many lines. */
  CompressedMatrix compressed(int count) {
    int[] starts = new int[count + 1];
    for (int e = 0; e < size; e++) {
      starts[lines[e]]++;
    }
    for (int k = 0; k < count; k++) {
      starts[k + 1] += starts[k];
    }
    int[] places = new int[size];
    double[] entries = new double[size];
    for (int e = 0; e < size; e++) {
      int at = --starts[lines[e]];
      places[at] = indices[e];
      entries[at] = values[e];
    }
    return new CompressedMatrix(starts, places, entries);
  }
}
