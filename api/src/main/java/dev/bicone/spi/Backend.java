package dev.bicone.spi;

import dev.bicone.commons.Cholesky;
import dev.bicone.commons.OuterProducts;

/**
 * The large dense work that Bicone's methods give to a linear algebra library.
 *
 * <p>A matrix is an array of rows, each of which may be longer than it needs to be. Bicone calls
 * these methods from many threads at once, each with its own share of the work, so a method should
 * use one thread. The same arguments must give the same bits. No matrix or range is empty.
 *
 * <p>{@code BackendKernel}, in {@code bicone-kernel-core}, makes a kernel of one.
 *
 * @since 1.1
 */
public interface Backend {
  /** Returns roughly how many operations a second {@link #products} does on one core. */
  double flops();

  /**
   * Overwrites {@code out[i][j]} with the sum of {@code a[i][k] * b[j][k]}, for k from {@code from}
   * up to {@code to}. It changes nothing else, though {@code out} may have more rows and columns.
   */
  void products(double[][] a, double[][] b, int from, int to, double[][] out);

  /**
   * Writes the products of some vectors with themselves, of which only the entries [i][j] with j at
   * least i need be right. That can halve the work.
   */
  default void gram(double[][] vectors, int from, int to, double[][] out) {
    products(vectors, vectors, from, to, out);
  }

  /**
   * Adds {@code weight * v[i] * v[j]} to {@code sum[i][j]}, for each of the vectors v, each i from
   * {@code from} up to {@code to}, and each j from i up to the number of rows. Those rows' entries
   * under the diagonal mean nothing, before or after, and nothing else changes. By default Bicone's
   * own loops do it.
   */
  default void addOuter(float[][] vectors, float weight, int from, int to, float[][] sum) {
    OuterProducts.add(vectors, weight, from, to, sum);
  }

  /**
   * Overwrites the upper triangle of a symmetric matrix with the R for which R'R is that matrix.
   * The entries under the diagonal mean nothing, before or after. By default Bicone's own loops do
   * it.
   *
   * @param rows the matrix, whose size is the number of rows
   * @return false if it is not positive definite, in which case any entry may have changed
   */
  default boolean cholesky(double[][] rows) {
    return Cholesky.factor(rows, rows.length, 0) == rows.length;
  }
}
