package dev.bicone.api.internal;

import java.util.Arrays;

/** Sets of indices, held as rising arrays. */
public final class Indices {
  private Indices() {}

  /** Returns each of the indices once, rising, as a new array. */
  public static int[] distinct(int[] indices) {
    int[] sorted = indices.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int index : sorted) {
      if (count == 0 || sorted[count - 1] != index) {
        sorted[count++] = index;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }
}
