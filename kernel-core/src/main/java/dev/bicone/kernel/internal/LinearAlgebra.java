package dev.bicone.kernel.internal;

import java.util.Optional;

/**
 * What a kernel gives to its library: matrix products, and factorisations from scratch.
 *
 * <p>No method changes its arguments or is given an empty matrix. Each is called from many threads,
 * and should itself use one.
 */
public interface LinearAlgebra {
  /** The most columns of a QR factorisation, which keeps it brief and on one thread. */
  int LARGEST_QR = 128;

  /** Returns roughly how many operations a second its matrix product does on one core. */
  double flops();

  /** Returns all products of vectors of one length: entry [i][j] is {@code a[i] . b[j]}. */
  double[][] products(double[][] a, double[][] b);

  /**
   * Returns the rows of the upper triangular R with R'R equal to a symmetric matrix, or nothing if
   * that is not positive definite. Entries under the diagonal mean nothing, and nor do those beyond
   * the square.
   */
  Optional<double[][]> cholesky(double[][] symmetric);

  /**
   * Returns the columns of Q in a QR factorisation of these columns, which are no more than their
   * length.
   */
  double[][] orthonormalBasis(double[][] columns);
}
