package dev.bicone.commons;

/**
 * The hot loops, in plain Java, so that they are as fast in any application as under the launcher,
 * and give the same bits on any processor.
 *
 * <p>The JIT turns a loop into vector instructions if it adds to each entry of an array, uses one
 * index for all arrays, and is no longer than these. It does not do so for a sum of products, which
 * is therefore a quarter as fast in the cache, and as fast from memory. Nearly all arithmetic goes
 * through these few methods, so that a new process has little to compile before it is up to speed.
 * Each inner loop is a method of its own, which is called often and so compiled early and quickly.
 */
public final class Loops {
  private Loops() {}

  /**
   * Writes the product of a range of v with {@code vectors[listed[k]]} to {@code out[k]}, for k
   * from first up to end. It reads four far-apart runs of the list, which memory delivers faster
   * than one.
   */
  public static void dots(
      double[][] vectors,
      int[] listed,
      int first,
      int end,
      double[] v,
      int from,
      int to,
      double[] out) {
    int run = (end - first + 3) / 4;
    for (int ka = first; ka < first + run; ka++) {
      int kb = Math.min(ka + run, end - 1);
      int kc = Math.min(kb + run, end - 1);
      int kd = Math.min(kc + run, end - 1);
      dotFour(vectors, listed, ka, kb, kc, kd, v, from, to, out);
    }
  }

  private static void dotFour(
      double[][] vectors,
      int[] listed,
      int ka,
      int kb,
      int kc,
      int kd,
      double[] v,
      int from,
      int to,
      double[] out) {
    double[] a = vectors[listed[ka]];
    double[] b = vectors[listed[kb]];
    double[] c = vectors[listed[kc]];
    double[] d = vectors[listed[kd]];
    double sa = 0;
    double sb = 0;
    double sc = 0;
    double sd = 0;
    for (int i = from; i < to; i++) {
      double entry = v[i];
      sa += a[i] * entry;
      sb += b[i] * entry;
      sc += c[i] * entry;
      sd += d[i] * entry;
    }
    out[ka] = sa;
    out[kb] = sb;
    out[kc] = sc;
    out[kd] = sd;
  }

  /** The same for the first vectors. */
  public static void dots(
      double[][] vectors, int count, double[] v, int from, int to, double[] out) {
    dots(vectors, Indices.shared(count), 0, count, v, from, to, out);
  }

  /**
   * Adds {@code vectors[listed[k]]} times {@code weights[k]} to a range of v, for k from first up
   * to end.
   */
  public static void add(
      double[][] vectors,
      int[] listed,
      int first,
      int end,
      double[] weights,
      double[] v,
      int from,
      int to) {
    for (int k = first; k < end; k += 4) {
      addFour(vectors, listed, k, end - 1, weights, v, from, to);
    }
  }

  /** Past the last vector, that one is repeated with weight 0. */
  private static void addFour(
      double[][] vectors,
      int[] listed,
      int k,
      int last,
      double[] weights,
      double[] v,
      int from,
      int to) {
    int kb = Math.min(k + 1, last);
    int kc = Math.min(k + 2, last);
    int kd = Math.min(k + 3, last);
    double[] a = vectors[listed[k]];
    double[] b = vectors[listed[kb]];
    double[] c = vectors[listed[kc]];
    double[] d = vectors[listed[kd]];
    double wa = weights[k];
    double wb = weights[kb] * (kb - k);
    double wc = weights[kc] * (kc - kb);
    double wd = weights[kd] * (kd - kc);
    for (int i = from; i < to; i++) {
      v[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  /** The same for the first vectors. */
  public static void add(
      double[][] vectors, double[] weights, int count, double[] v, int from, int to) {
    add(vectors, Indices.shared(count), 0, count, weights, v, from, to);
  }

  /** The same in single precision, for a count that is a multiple of 4. */
  public static void add(
      float[][] vectors, float[] weights, int count, float[] v, int from, int to) {
    for (int k = 0; k < count; k += 4) {
      addFour(vectors, weights, k, v, from, to);
    }
  }

  private static void addFour(
      float[][] vectors, float[] weights, int k, float[] v, int from, int to) {
    float[] a = vectors[k];
    float[] b = vectors[k + 1];
    float[] c = vectors[k + 2];
    float[] d = vectors[k + 3];
    float wa = weights[k];
    float wb = weights[k + 1];
    float wc = weights[k + 2];
    float wd = weights[k + 3];
    for (int i = from; i < to; i++) {
      v[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  /**
   * Adds {@code vectors[k]} times {@code ofU[shift + k]} to a range of u, and times {@code
   * ofV[shift + k]} to that of v, for k from first up to end. Sharing the loads makes it the loop
   * of large matrix products. Larger loops, and those with {@code Math.fma}, are faster when the
   * JIT of Java 17 vectorises them, but it does so only by chance.
   */
  public static void addTwice(
      double[][] vectors,
      int first,
      int end,
      double[] ofU,
      double[] ofV,
      int shift,
      double[] u,
      double[] v,
      int from,
      int to) {
    for (int k = first; k < end; k += 3) {
      addThreeTwice(vectors, k, end - 1, ofU, ofV, shift, u, v, from, to);
    }
  }

  private static void addThreeTwice(
      double[][] vectors,
      int ka,
      int last,
      double[] ofU,
      double[] ofV,
      int shift,
      double[] u,
      double[] v,
      int from,
      int to) {
    int kb = Math.min(ka + 1, last);
    int kc = Math.min(ka + 2, last);
    double[] a = vectors[ka];
    double[] b = vectors[kb];
    double[] c = vectors[kc];
    double ua = ofU[shift + ka];
    double ub = ofU[shift + kb] * (kb - ka);
    double uc = ofU[shift + kc] * (kc - kb);
    double va = ofV[shift + ka];
    double vb = ofV[shift + kb] * (kb - ka);
    double vc = ofV[shift + kc] * (kc - kb);
    for (int i = from; i < to; i++) {
      double x = a[i];
      double y = b[i];
      double z = c[i];
      u[i] = u[i] + ua * x + ub * y + uc * z;
      v[i] = v[i] + va * x + vb * y + vc * z;
    }
  }

  /**
   * A plane rotation over a range: row gains {@code sin * carry}, and carry loses {@code sin *
   * row}.
   */
  public static void rotate(
      double cos, double sin, double[] carry, double[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      double x = carry[i];
      double y = row[i];
      row[i] = cos * x + sin * y;
      carry[i] = cos * y - sin * x;
    }
  }
}
