package dev.bicone.commons;

/** The sum of v v' over many vectors v, in single precision and on one thread. */
public final class OuterProducts {
  /** The rows that four vectors are added to while those are in the nearest cache. */
  private static final int ROWS = 32;

  private OuterProducts() {}

  /**
   * Adds a multiple of the sum to a range of a square matrix's rows. The entries under the diagonal
   * mean nothing afterwards.
   */
  public static void add(float[][] vectors, float weight, int from, int to, float[][] sum) {
    float[][] four = new float[4][];
    float[] weights = new float[4];
    for (int top = from; top < to; top += ROWS) {
      for (int first = 0; first < vectors.length; first += 4) {
        for (int k = 0; k < 4; k++) {
          four[k] = vectors[Math.min(first + k, vectors.length - 1)];
        }
        addFour(four, vectors.length - first, weight, weights, top, Math.min(to, top + ROWS), sum);
      }
    }
  }

  private static void addFour(
      float[][] four, int count, float weight, float[] weights, int from, int to, float[][] sum) {
    for (int i = from; i < to; i++) {
      for (int k = 0; k < 4; k++) {
        weights[k] = k < count ? weight * four[k][i] : 0;
      }
      Loops.add(four, weights, 4, sum[i], i & ~15, sum.length);
    }
  }
}
