package dev.bicone.kernel.nd4j;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ssyrk;

import dev.bicone.spi.Backend;
import java.util.Arrays;
import org.bytedeco.javacpp.DoublePointer;

/**
 * Linear algebra on the OpenBLAS that ND4J runs on. It is called directly, because starting ND4J
 * itself takes half a second and unpacks hundreds of megabytes. It needs five routines of the BLAS
 * and none of LAPACK, which some platforms' builds lack.
 */
final class Nd4jBackend implements Backend {
  /** Long vectors are multiplied in slices, so that the native copies stay in the cache. */
  private static final int SLICE = 256;

  /** The side of the squares on a factor's diagonal, which are factored in Java. */
  private static final int PANEL = 64;

  /** Measured on one core of a recent x86 processor. */
  @Override
  public double flops() {
    return 70e9;
  }

  @Override
  public void products(double[][] a, double[][] b, int from, int to, double[][] out) {
    int slice = Math.min(SLICE, to - from);
    try (OneBlasThread unused = OneBlasThread.enter();
        NativeMatrix left = new NativeMatrix(slice, b.length);
        NativeMatrix right = new NativeMatrix(slice, a.length);
        NativeMatrix product = new NativeMatrix(b.length, a.length)) {
      for (int start = from; start < to; start += slice) {
        int rows = Math.min(slice, to - start);
        cblas_dgemm(
            CblasColMajor,
            CblasTrans,
            CblasNoTrans,
            b.length,
            a.length,
            rows,
            1,
            left.write(b, start, rows),
            slice,
            right.write(a, start, rows),
            slice,
            start == from ? 0 : 1,
            product.at(0, 0),
            b.length);
      }
      product.readInto(out);
    }
  }

  @Override
  public void gram(double[][] vectors, int from, int to, double[][] out) {
    int size = vectors.length;
    int slice = Math.min(SLICE, to - from);
    for (int i = 0; i < size; i++) {
      Arrays.fill(out[i], 0, size, 0);
    }
    try (OneBlasThread unused = OneBlasThread.enter();
        NativeMatrix part = new NativeMatrix(slice, size);
        NativeMatrix sum = new NativeMatrix(size, size)) {
      DoublePointer zeros = sum.write(Arrays.copyOf(out, size), 0, size);
      for (int start = from; start < to; start += slice) {
        int rows = Math.min(slice, to - start);
        cblas_dsyrk(
            CblasColMajor,
            CblasLower,
            CblasTrans,
            size,
            rows,
            1,
            part.write(vectors, start, rows),
            slice,
            1,
            zeros,
            size);
      }
      sum.readInto(out);
    }
  }

  /** The rows are the columns of a lower triangle: a square on its diagonal, and all below that. */
  @Override
  public void addOuter(float[][] vectors, float weight, int from, int to, float[][] sum) {
    int height = sum.length - from;
    int width = to - from;
    try (OneBlasThread unused = OneBlasThread.enter();
        NativeSingles ends = new NativeSingles(height, vectors.length);
        NativeSingles band = new NativeSingles(height, width)) {
      for (int k = 0; k < vectors.length; k++) {
        ends.write(0, k, vectors[k], from);
      }
      for (int i = 0; i < width; i++) {
        band.write(i, i, sum[from + i], from + i);
      }
      cblas_ssyrk(
          CblasColMajor,
          CblasLower,
          CblasNoTrans,
          width,
          vectors.length,
          weight,
          ends.at(0),
          height,
          1,
          band.at(0),
          height);
      if (width < height) {
        cblas_sgemm(
            CblasColMajor,
            CblasNoTrans,
            CblasTrans,
            height - width,
            width,
            vectors.length,
            weight,
            ends.at(width),
            height,
            ends.at(0),
            height,
            1,
            band.at(width),
            height);
      }
      for (int i = 0; i < width; i++) {
        band.read(i, i, sum[from + i], from + i);
      }
    }
  }

  /** R by rows is its transpose L by columns. Each panel of L is taken from all that follows it. */
  @Override
  public boolean cholesky(double[][] rows) {
    int size = rows.length;
    // Two panels at the least, so that the trial on loading meets every routine.
    int panel = Math.min(PANEL, (size + 1) / 2);
    try (OneBlasThread unused = OneBlasThread.enter();
        NativeMatrix matrix = new NativeMatrix(size, size)) {
      matrix.write(rows, 0, size);
      for (int first = 0; first < size; first += panel) {
        int width = Math.min(panel, size - first);
        double[][] square = matrix.readSquare(first, width);
        if (!Backend.super.cholesky(square)) {
          return false;
        }
        matrix.writeSquare(first, square);
        int next = first + width;
        if (next < size) {
          DoublePointer below = matrix.at(next, first);
          cblas_dtrsm(
              CblasColMajor,
              CblasRight,
              CblasLower,
              CblasTrans,
              CblasNonUnit,
              size - next,
              width,
              1,
              matrix.at(first, first),
              size,
              below,
              size);
          cblas_dsyrk(
              CblasColMajor,
              CblasLower,
              CblasNoTrans,
              size - next,
              width,
              -1,
              below,
              size,
              1,
              matrix.at(next, next),
              size);
        }
      }
      matrix.readInto(rows);
      return true;
    }
  }
}
