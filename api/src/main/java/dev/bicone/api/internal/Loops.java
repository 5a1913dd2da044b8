package dev.bicone.api.internal;

/**
 * The hot loops, on the Vector API or in plain Java.
 *
 * <p>They take four columns at a time, so that each load of the shared vector feeds four sums. A
 * caller with fewer repeats one. Every sum has a fixed order, so its bits do not depend on what the
 * JIT has compiled so far.
 */
public interface Loops {
  /** Returns the loops in plain Java. */
  static Loops plain() {
    return PlainLoops.INSTANCE;
  }

  /** Returns the loops on the Vector API, or the plain ones where it cannot be had. */
  static Loops fastest() {
    return VectorModule.LOOPS;
  }

  /**
   * Returns the best loops for a job whose one pass touches that many entries. The Vector API is
   * very slow until it is compiled, which a small job never repays.
   */
  static Loops forPass(long entries) {
    long smallestForVectors = 250_000;
    return entries < smallestForVectors ? plain() : fastest();
  }

  /** Writes the products of v with a, b, c and d, over a range of rows, from {@code out[at]} on. */
  void dot4(
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] v,
      int from,
      int to,
      double[] out,
      int at);

  /** The same in single precision, over all of v, whose length is a multiple of 8. */
  void dot4(float[] a, float[] b, float[] c, float[] d, float[] v, double[] out, int at);

  /**
   * Writes the products of all of v with a to d in {@code out[0..3]}, and of w in the next four.
   */
  void dot4x2(double[] a, double[] b, double[] c, double[] d, double[] v, double[] w, double[] out);

  /** Adds a, b, c and d, times the weights from {@code weights[at]} on, to a range of v's rows. */
  void add4(
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] weights,
      int at,
      double[] v,
      int from,
      int to);

  /** The same in single precision, over all of v, whose length is a multiple of 8. */
  void add4(float[] a, float[] b, float[] c, float[] d, double[] weights, int at, float[] v);

  /**
   * A plane rotation over a range: {@code row[i - shift]} becomes {@code cos * carry[i] + sin *
   * row[i]}, and {@code carry[i]} becomes {@code cos * row[i] - sin * carry[i]}.
   */
  void rotate(double cos, double sin, double[] carry, double[] row, int from, int to, int shift);

  /** Writes the products of v's first rows with the first columns, and up to three entries more. */
  default void dots(double[][] columns, int count, double[] v, int rows, double[] out) {
    int last = count - 1;
    for (int k = 0; k < count; k += 4) {
      double[] b = columns[Math.min(k + 1, last)];
      double[] c = columns[Math.min(k + 2, last)];
      dot4(columns[k], b, c, columns[Math.min(k + 3, last)], v, 0, rows, out, k);
    }
  }
}
