package dev.bicone.kernel.ojalgo;

import dev.bicone.kernel.internal.LinearAlgebra;
import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.operation.MultiplyNeither;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * Linear algebra on ojAlgo. Its limit on threads is global, so it is left alone: the calls here are
 * of the sizes and kinds that ojAlgo runs on the calling thread.
 */
final class OjalgoAlgebra implements LinearAlgebra {
  /** Measured on one core of a recent x86 processor. */
  static final double FLOPS = 6e9;

  /** The most rows of a product that ojAlgo does not hand to its own threads. */
  private static final int SERIAL_ROWS = 32;

  /** Long vectors are multiplied in slices, so that the transposed copy stays in the cache. */
  private static final int SLICE = 256;

  /** Fails if ojAlgo's jar is missing. */
  static void load() {
    RawStore.wrap(0.0);
  }

  @Override
  public double flops() {
    return FLOPS;
  }

  @Override
  public double[][] products(double[][] a, double[][] b) {
    int length = a[0].length;
    double[][] products = new double[a.length][b.length];
    double[][] right = new double[0][];
    double[][] left = a;
    for (int from = 0; from < length; from += SLICE) {
      int width = Math.min(SLICE, length - from);
      if (right.length != width) {
        right = new double[width][b.length];
        left = width == length ? a : new double[a.length][width];
      }
      transpose(b, from, right);
      for (int i = 0; width < length && i < a.length; i++) {
        System.arraycopy(a[i], from, left[i], 0, width);
      }
      for (int top = 0; top < a.length; top += SERIAL_ROWS) {
        int bottom = Math.min(a.length, top + SERIAL_ROWS);
        MultiplyNeither.add(
            Arrays.copyOfRange(products, top, bottom),
            Arrays.copyOfRange(left, top, bottom),
            right);
      }
    }
    return products;
  }

  @Override
  public Optional<double[][]> cholesky(double[][] symmetric) {
    int size = symmetric.length;
    double[][] square = new double[size][];
    Arrays.setAll(square, i -> Arrays.copyOf(symmetric[i], size));
    // The implementation meant for small matrices is as fast as the other, and serial.
    Cholesky<Double> cholesky = Cholesky.R064.make(1, 1);
    if (!cholesky.decompose(RawStore.wrap(square)) || !cholesky.isSPD()) {
      return Optional.empty();
    }
    return Optional.of(columnsOf(cholesky.getL()));
  }

  @Override
  public double[][] orthonormalBasis(double[][] columns) {
    MatrixStore<Double> matrix = RawStore.wrap(columns).transpose();
    QR<Double> qr = QR.R064.make(matrix);
    qr.decompose(matrix);
    return columnsOf(qr.getQ());
  }

  private static double[][] columnsOf(MatrixStore<Double> matrix) {
    double[][] columns = new double[matrix.getColDim()][matrix.getRowDim()];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < columns[j].length; i++) {
        columns[j][i] = matrix.doubleValue(i, j);
      }
    }
    return columns;
  }

  private static void transpose(double[][] vectors, int from, double[][] slice) {
    for (int i = 0; i < slice.length; i++) {
      double[] row = slice[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = vectors[j][from + i];
      }
    }
  }
}
