package dev.bicone.kernel.ejml;

import dev.bicone.kernel.internal.LinearAlgebra;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.decomposition.chol.CholeskyOuterForm_DDRB;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * Linear algebra on EJML, in its block format, whose product is three times its plain one's speed.
 */
final class EjmlAlgebra implements LinearAlgebra {
  /** Measured on one core of a recent x86 processor. */
  static final double FLOPS = 6e9;

  /** Three blocks of this side fit in a core's nearest caches. */
  private static final int BLOCK = 60;

  /** Long vectors are multiplied in slices, so that the packed copies stay small. */
  private static final int SLICE = 8 * BLOCK;

  /** Fails if EJML's jars are missing. */
  static void load() {
    CommonOps_DDRM.identity(1);
  }

  @Override
  public double flops() {
    return FLOPS;
  }

  @Override
  public double[][] products(double[][] a, double[][] b) {
    int length = a[0].length;
    double[][] products = new double[a.length][b.length];
    DMatrixRBlock left = new DMatrixRBlock(0, 0, BLOCK);
    DMatrixRBlock right = new DMatrixRBlock(0, 0, BLOCK);
    DMatrixRBlock part = new DMatrixRBlock(a.length, b.length, BLOCK);
    for (int from = 0; from < length; from += SLICE) {
      int width = Math.min(SLICE, length - from);
      MatrixOps_DDRB.multTransB(pack(a, from, width, left), pack(b, from, width, right), part);
      addTo(part, products);
    }
    return products;
  }

  @Override
  public Optional<double[][]> cholesky(double[][] symmetric) {
    int size = symmetric.length;
    DMatrixRBlock matrix = pack(symmetric, 0, size, new DMatrixRBlock(0, 0, BLOCK));
    if (!new CholeskyOuterForm_DDRB(false).decompose(matrix)) {
      return Optional.empty();
    }
    double[][] rows = new double[size][size];
    addTo(matrix, rows);
    return Optional.of(rows);
  }

  @Override
  public double[][] orthonormalBasis(double[][] columns) {
    QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
    // False only reports a zero pivot, which the caller sees for itself.
    boolean unused = qr.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null));
    double[] q = CommonOps_DDRM.transpose(qr.getQ(null, true), null).data;
    int length = columns[0].length;
    double[][] basis = new double[columns.length][];
    Arrays.setAll(basis, k -> Arrays.copyOfRange(q, k * length, (k + 1) * length));
    return basis;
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
    for (int i = 0; i < rows.length; i++) {
      for (int left = 0; left < matrix.numCols; left += BLOCK) {
        int offset = matrix.getIndex(i, left) - left;
        for (int j = left; j < Math.min(matrix.numCols, left + BLOCK); j++) {
          rows[i][j] += matrix.data[offset + j];
        }
      }
    }
  }
}
