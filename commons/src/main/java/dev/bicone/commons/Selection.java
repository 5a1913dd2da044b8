package dev.bicone.commons;

import java.util.Arrays;

/** Finds the positions of the highest scores in linear time, comparing them in single precision. */
public final class Selection {
  /** A sample should hold about this many of the wanted scores, to place their lower limit. */
  private static final int WANTED_IN_SAMPLE = 12;

  private long[] keys = new long[0];

  /** Writes the positions of the {@code wanted} highest of the first scores, the highest first. */
  public void sorted(double[] scores, int count, int wanted, int[] positions) {
    gather(scores, count, 1);
    partition(count, wanted);
    Arrays.sort(keys, 0, wanted);
    writePositions(wanted, positions);
  }

  private void unsorted(double[] scores, int wanted, int[] positions) {
    gather(scores, scores.length, 1);
    partition(scores.length, wanted);
    writePositions(wanted, positions);
  }

  private void writePositions(int wanted, int[] positions) {
    for (int k = 0; k < wanted; k++) {
      positions[k] = (int) keys[k] >>> 1;
    }
  }

  /**
   * Returns the positions of the highest few of many scores, in any order. It ranks only those
   * above a cutoff.
   */
  public int[] highest(double[] scores, int wanted) {
    int[] positions = new int[wanted];
    double cutoff = cutoff(scores, scores.length, 2 * wanted);
    int[] above = new int[Math.min(scores.length, 8 * wanted)];
    int count = 0;
    for (int k = 0; k < scores.length && count < above.length; k++) {
      if (scores[k] >= cutoff) {
        above[count++] = k;
      }
    }
    if (count < wanted || count == above.length) {
      unsorted(scores, wanted, positions);
      return positions;
    }
    double[] few = new double[count];
    Vectors.gather(scores, above, 0, count, few);
    unsorted(few, wanted, positions);
    for (int k = 0; k < wanted; k++) {
      positions[k] = above[positions[k]];
    }
    return positions;
  }

  /**
   * Returns a score that roughly {@code wanted} of the first scores reach, and the highest does.
   */
  public double cutoff(double[] scores, int count, int wanted) {
    int stride = Math.max(1, wanted / WANTED_IN_SAMPLE) | 1;
    int sampled = gather(scores, count, stride);
    int rank = Math.min(sampled - 1, wanted / stride);
    partition(sampled, rank);
    return scores[(int) keys[rank] >>> 1];
  }

  /**
   * Makes keys that rise as scores fall, with twice the position in their low half, so that halving
   * keeps them distinct.
   */
  private int gather(double[] scores, int count, int stride) {
    if (keys.length < count / stride + 1) {
      keys = new long[count / stride + 1];
    }
    int gathered = 0;
    for (int k = 0; k < count; k += stride) {
      int bits = Float.floatToRawIntBits((float) -scores[k]);
      keys[gathered++] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << Integer.SIZE | 2L * k;
    }
    return gathered;
  }

  /** Puts the key of that rank in its place, with the lower ones before it. Keys are distinct. */
  private void partition(int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high && rank < count) {
      int middle = (low + high) >>> 1;
      long pivot = keys[middle];
      keys[middle] = keys[high];
      int place = low;
      for (int k = low; k < high; k++) {
        // Without a branch, since the comparison cannot be predicted.
        long key = keys[k];
        keys[k] = keys[place];
        keys[place] = key;
        place += (int) (((key >> 1) - (pivot >> 1)) >>> 63);
      }
      keys[high] = keys[place];
      keys[place] = pivot;
      if (place == rank) {
        return;
      } else if (place < rank) {
        low = place + 1;
      } else {
        high = place - 1;
      }
    }
  }
}
