package dev.bicone.kernel.ejml;

import dev.bicone.spi.Backend;
import java.util.Arrays;
import org.ejml.data.DMatrixRBlock;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.decomposition.chol.CholeskyOuterForm_DDRB;

/**
 * Linear algebra on EJML, in its block format, whose product is three times its plain one's speed.
 */
final class EjmlBackend implements Backend {
  /** Three blocks of this side fit in a core's nearest caches. */
  private static final int BLOCK = 60;

  /** Long vectors are multiplied in slices, so that the packed copies stay small. */
  private static final int SLICE = 8 * BLOCK;

  /** Measured on one core of a recent x86 processor. */
  @Override
  public double flops() {
    return 6e9;
  }

  @Override
  public void products(double[][] a, double[][] b, int from, int to, double[][] out) {
    for (int i = 0; i < a.length; i++) {
      Arrays.fill(out[i], 0, b.length, 0);
    }
    DMatrixRBlock left = new DMatrixRBlock(0, 0, BLOCK);
    DMatrixRBlock right = new DMatrixRBlock(0, 0, BLOCK);
    DMatrixRBlock part = new DMatrixRBlock(a.length, b.length, BLOCK);
    for (int start = from; start < to; start += SLICE) {
      int width = Math.min(SLICE, to - start);
      MatrixOps_DDRB.multTransB(pack(a, start, width, left), pack(b, start, width, right), part);
      addTo(part, out);
    }
  }

  /** Each band of rows meets only itself and the later ones. */
  @Override
  public void gram(double[][] vectors, int from, int to, double[][] out) {
    double[][] band = new double[Math.min(BLOCK, vectors.length)][vectors.length];
    for (int top = 0; top < vectors.length; top += BLOCK) {
      double[][] later = Arrays.copyOfRange(vectors, top, vectors.length);
      int height = Math.min(BLOCK, later.length);
      products(Arrays.copyOf(later, height), later, from, to, band);
      for (int i = 0; i < height; i++) {
        System.arraycopy(band[i], 0, out[top + i], top, later.length);
      }
    }
  }

  @Override
  public boolean cholesky(double[][] rows) {
    DMatrixRBlock matrix = pack(rows, 0, rows.length, new DMatrixRBlock(0, 0, BLOCK));
    if (!new CholeskyOuterForm_DDRB(false).decompose(matrix)) {
      return false;
    }
    for (double[] row : rows) {
      Arrays.fill(row, 0, rows.length, 0);
    }
    addTo(matrix, rows);
    return true;
  }

  /** Copies a slice of each row. Blocks follow each other by rows, and so do their entries. */
  private static DMatrixRBlock pack(double[][] rows, int from, int width, DMatrixRBlock matrix) {
    matrix.reshape(rows.length, width, false);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j += BLOCK) {
        System.arraycopy(
            rows[i], from + j, matrix.data, matrix.getIndex(i, j), Math.min(BLOCK, width - j));
      }
    }
    return matrix;
  }

  private static void addTo(DMatrixRBlock matrix, double[][] rows) {
    for (int i = 0; i < matrix.numRows; i++) {
      for (int left = 0; left < matrix.numCols; left += BLOCK) {
        int offset = matrix.getIndex(i, left) - left;
        for (int j = left; j < Math.min(matrix.numCols, left + BLOCK); j++) {
          rows[i][j] += matrix.data[offset + j];
        }
      }
    }
  }
}
