package dev.bicone.kernel.internal.cone;

import dev.bicone.commons.Loops;
import dev.bicone.kernel.internal.algebra.SpareRows;
import java.util.Arrays;

/**
 * Some unit generators in single precision, stored by rows, so that their slopes are sums of rows
 * and the JIT vectorises them.
 */
public final class SingleRows {
  private final float[][] rows;
  private final int count;
  private final SpareRows spares;

  /** Copies a range of the listed generators of a dense cone. */
  public SingleRows(UnitCone cone, int[] listed, int from, int to) {
    count = to - from;
    spares = cone.algebra.spares;
    rows = spares.floats((cone.dimension() + 3) & ~3, count);
    double[][] generators = cone.stored(listed, from, to);
    double[] scales = new double[count];
    for (int k = 0; k < count; k++) {
      scales[k] = cone.scales[listed[from + k]];
    }
    int i = 0;
    for (; i + 4 <= cone.dimension(); i += 4) {
      copyFour(generators, scales, i, rows[i], rows[i + 1], rows[i + 2], rows[i + 3]);
    }
    for (; i < cone.dimension(); i++) {
      for (int k = 0; k < count; k++) {
        rows[i][k] = (float) (generators[k][i] * scales[k]);
      }
    }
  }

  private static void copyFour(
      double[][] generators, double[] scales, int i, float[] a, float[] b, float[] c, float[] d) {
    for (int k = 0; k < scales.length; k++) {
      double[] generator = generators[k];
      a[k] = (float) (generator[i] * scales[k]);
      b[k] = (float) (generator[i + 1] * scales[k]);
      c[k] = (float) (generator[i + 2] * scales[k]);
      d[k] = (float) (generator[i + 3] * scales[k]);
    }
  }

  /** Returns a multiple of a vector in single precision, padded with zeros for {@link #slopes}. */
  public static float[] narrow(double[] vector, double scale) {
    return narrow(vector, scale, new float[(vector.length + 3) & ~3]);
  }

  /** The same, into an array. */
  public static float[] narrow(double[] vector, double scale, float[] narrow) {
    for (int i = 0; i < vector.length; i++) {
      narrow[i] = (float) (vector[i] * scale);
    }
    return narrow;
  }

  /** Copies a range of a vector back to double precision. */
  public static void widen(float[] narrow, int from, int to, double[] out) {
    for (int i = from; i < to; i++) {
      out[i] = narrow[i];
    }
  }

  /** Gives up its memory, after its last use. */
  public void release() {
    spares.giveBack(rows);
  }

  public int count() {
    return count;
  }

  /** Puts another generator at a position. */
  public void replace(int position, float[] generator) {
    for (int i = 0; i < rows.length; i++) {
      rows[i][position] = generator[i];
    }
  }

  /** Writes a vector's slope along each generator. */
  public void slopes(float[] vector, float[] out) {
    Arrays.fill(out, 0, count, 0);
    Loops.add(rows, vector, rows.length, out, 0, count);
  }
}
