package dev.bicone.kernel.nd4j;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dorgqr;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.presets.openblas_nolapack.blas_set_num_threads;

import dev.bicone.kernel.internal.LinearAlgebra;
import java.util.Optional;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Linear algebra on ND4J's buffers, through its OpenBLAS. That is called directly, because ND4J's
 * own wrappers copy, and lack these forms of the factorisations.
 */
final class Nd4jAlgebra implements LinearAlgebra {
  /** Measured on one core of a recent x86 processor. */
  static final double FLOPS = 35e9;

  /** Long vectors are multiplied in slices, so that the native copies stay in the cache. */
  private static final int SLICE = 512;

  private static boolean loaded;

  /** Loads the native libraries. Bicone's own threads share out the work, so OpenBLAS gets one. */
  static synchronized void load() {
    if (!loaded) {
      Nd4j.getBlasWrapper();
      blas_set_num_threads(1);
      loaded = true;
    }
  }

  Nd4jAlgebra() {
    load();
  }

  @Override
  public double flops() {
    return FLOPS;
  }

  @Override
  public double[][] products(double[][] a, double[][] b) {
    int length = a[0].length;
    int slice = Math.min(SLICE, length);
    try (NativeMatrix left = new NativeMatrix(slice, b.length);
        NativeMatrix right = new NativeMatrix(slice, a.length);
        NativeMatrix product = new NativeMatrix(b.length, a.length)) {
      for (int from = 0; from < length; from += slice) {
        int rows = Math.min(slice, length - from);
        cblas_dgemm(
            CblasColMajor,
            CblasTrans,
            CblasNoTrans,
            b.length,
            a.length,
            rows,
            1,
            left.write(b, from, rows),
            slice,
            right.write(a, from, rows),
            slice,
            from == 0 ? 0 : 1,
            product.pointer(),
            b.length);
      }
      return product.read();
    }
  }

  @Override
  public Optional<double[][]> cholesky(double[][] symmetric) {
    int size = symmetric.length;
    try (NativeMatrix matrix = new NativeMatrix(size, size)) {
      int info =
          LAPACKE_dpotrf(
              LAPACK_COL_MAJOR, (byte) 'L', size, matrix.write(symmetric, 0, size), size);
      return info == 0 ? Optional.of(matrix.read()) : Optional.empty();
    }
  }

  @Override
  public double[][] orthonormalBasis(double[][] columns) {
    int rows = columns[0].length;
    int count = columns.length;
    try (NativeMatrix matrix = new NativeMatrix(rows, count);
        NativeMatrix reflectors = new NativeMatrix(count, 1)) {
      require(
          LAPACKE_dgeqrf(
              LAPACK_COL_MAJOR,
              rows,
              count,
              matrix.write(columns, 0, rows),
              rows,
              reflectors.pointer()));
      require(
          LAPACKE_dorgqr(
              LAPACK_COL_MAJOR, rows, count, count, matrix.pointer(), rows, reflectors.pointer()));
      return matrix.read();
    }
  }

  private static void require(int info) {
    if (info != 0) {
      throw new IllegalStateException("LAPACK's QR factorisation failed with code " + info);
    }
  }
}
