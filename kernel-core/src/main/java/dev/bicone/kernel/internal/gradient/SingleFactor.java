package dev.bicone.kernel.internal.gradient;

import dev.bicone.commons.Loops;
import dev.bicone.kernel.internal.algebra.SpareRows;

/**
 * A Cholesky factor R, rounded to single precision. One square holds R above its diagonal and R'
 * below, so that both substitutions are sums of rows, which the JIT vectorises.
 */
final class SingleFactor {
  /** Smaller entries are dropped, since subnormal products are slow on some processors. */
  private static final double NEGLIGIBLE = 1e-20;

  private final SpareRows spares;
  private final float[][] rows;
  private final float[] reciprocals;
  private final float[][] four = new float[4][];
  private final float[] weights = new float[4];

  SingleFactor(int size, SpareRows spares) {
    this.spares = spares;
    rows = spares.floats(size, size);
    reciprocals = new float[size];
  }

  /** Gives up its memory, after its last use. */
  void release() {
    spares.giveBack(rows);
  }

  /** Becomes a copy of an upper triangle. */
  void assign(double[][] factor) {
    for (int i = 0; i < rows.length; i++) {
      reciprocals[i] = (float) (1 / factor[i][i]);
      copyRow(factor[i], i);
    }
  }

  private void copyRow(double[] row, int i) {
    for (int j = i + 1; j < rows.length; j++) {
      float entry = Math.abs(row[j]) < NEGLIGIBLE ? 0 : (float) row[j];
      rows[i][j] = entry;
      rows[j][i] = entry;
    }
  }

  /** Solves R'Rx = b in place. */
  void solve(float[] b) {
    int size = rows.length;
    int top = 0;
    for (; top + 4 < size; top += 4) {
      eliminate(top, 1, 4, b);
      Loops.add(four, weights, 4, b, top + 4, size);
    }
    eliminate(top, 1, size - top, b);
    int end = size;
    for (; end > 4; end -= 4) {
      eliminate(end - 1, -1, 4, b);
      Loops.add(four, weights, 4, b, 0, end - 4);
    }
    eliminate(end - 1, -1, end, b);
  }

  /** Solves for a few entries in a row, and lists what the later entries lose by them. */
  private void eliminate(int first, int direction, int count, float[] b) {
    for (int k = 0; k < count; k++) {
      int i = first + direction * k;
      float rest = b[i];
      for (int earlier = 0; earlier < k; earlier++) {
        rest += weights[earlier] * four[earlier][i];
      }
      b[i] = rest * reciprocals[i];
      four[k] = rows[i];
      weights[k] = -b[i];
    }
  }
}
