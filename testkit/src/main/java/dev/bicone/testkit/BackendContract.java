package dev.bicone.testkit;

import dev.bicone.spi.Backend;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The contract of a {@link Backend}. Extend it, and give {@link #backend()}. {@link KernelContract}
 * tests the kernel around it, but on cones too small to reach the backend.
 *
 * @since 1.1
 */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class BackendContract {
  /** Sizes around the usual sides of blocks, where packing goes wrong. */
  private static final int[] SIZES = {1, 2, 7, 33, 61, 130};

  private static final int LENGTH = 600;
  private static final double TOLERANCE = 1e-10;
  private static final double STALE = 1e9;

  /** For subclasses. */
  protected BackendContract() {}

  /** Returns the backend under test. */
  protected abstract Backend backend();

  @Test
  void estimatesItsSpeed() {
    double flops = backend().flops();
    Checks.require(
        flops >= 1e6 && flops <= 1e16, "flops() is " + flops + ", which no core does in a second");
  }

  @Test
  void multipliesOverARange() {
    for (int rows : SIZES) {
      for (int others : SIZES) {
        double[][] a = vectors(rows, 1);
        double[][] b = vectors(others, 2);
        int from = rows % 3;
        int to = LENGTH - others;
        double[][] out = stale(rows, others);
        backend().products(a, b, from, to, out);
        requireProducts("products", out, a, b, from, to, false);
        requireStaleAround("products", out, rows, others);
        Checks.require(
            Arrays.deepEquals(a, vectors(rows, 1)) && Arrays.deepEquals(b, vectors(others, 2)),
            "products changed an argument");
      }
    }
  }

  @Test
  void formsTheUpperTriangleOfAGramMatrix() {
    for (int size : SIZES) {
      double[][] a = vectors(size, 3);
      double[][] out = stale(size, size);
      backend().gram(a, 5, LENGTH - size, out);
      requireProducts("gram", out, a, a, 5, LENGTH - size, true);
      requireStaleAround("gram", out, size, size);
      Checks.require(Arrays.deepEquals(a, vectors(size, 3)), "gram changed an argument");
    }
  }

  /** Small whole numbers make the sums exact, in any order. */
  @Test
  void addsOuterProductsToARangeOfRows() {
    for (int size : SIZES) {
      for (int count : SIZES) {
        int from = count % 2 * size / 3;
        int to = size - count % 3 * size / 4;
        float[][] vectors = wholeNumbers(count, size + 1);
        float[][] sum = wholeNumbers(size, size + 1);
        float[][] before = wholeNumbers(size, size + 1);
        backend().addOuter(vectors, -2, from, to, sum);

        for (int i = 0; i < size; i++) {
          boolean inRange = i >= from && i < to;
          for (int j = inRange ? i : 0; j <= size; j++) {
            float expected = before[i][j] - (inRange && j < size ? 2 * outer(vectors, i, j) : 0);
            if (sum[i][j] != expected) {
              throw new AssertionError(
                  "addOuter to rows %s up to %s of %s is wrong at [%s][%s]: %s against %s"
                      .formatted(from, to, size, i, j, sum[i][j], expected));
            }
          }
        }
        Checks.require(
            Arrays.deepEquals(vectors, wholeNumbers(count, size + 1)),
            "addOuter changed an argument");
      }
    }
  }

  @Test
  void factorsFromTheUpperTriangleAlone() {
    for (int size : SIZES) {
      double[][] a = vectors(size, 4);
      double[][] rows = upperGram(a);
      Checks.require(
          backend().cholesky(rows), "cholesky refused a definite matrix of size " + size);
      Checks.require(
          Arrays.stream(rows).allMatch(row -> row[size] == STALE),
          "cholesky wrote outside its result");
      double[][] columns = new double[size][size];
      for (int i = 0; i < size; i++) {
        for (int j = i; j < size; j++) {
          columns[j][i] = rows[i][j];
        }
      }
      requireProducts("cholesky, as R'R,", upperGram(a), columns, columns, 0, size, true);
    }
  }

  @Test
  void refusesAMatrixThatIsNotDefinite() {
    for (int size : SIZES) {
      double[][] rows = upperGram(vectors(size, 5));
      rows[size - 1][size - 1] = -1;
      Checks.require(
          !backend().cholesky(rows), "cholesky accepted an indefinite matrix of size " + size);
    }
  }

  @Test
  void givesTheSameBitsFromManyThreads() throws InterruptedException {
    Backend backend = backend();
    Checks.requireIndependent(
        caller -> {
          double[][] a = vectors(130, caller);
          double[][] products = stale(a.length, a.length);
          double[][] gram = stale(a.length, a.length);
          double[][] factor = upperGram(a);
          backend.products(a, a, 0, LENGTH, products);
          backend.gram(a, 0, LENGTH, gram);
          backend.cholesky(factor);
          float[][] outer = new float[a.length][a.length];
          backend.addOuter(wholeNumbers(LENGTH + caller, a.length), 0.1f, 0, a.length, outer);
          return List.of(
              upperTriangle(products),
              upperTriangle(gram),
              upperTriangle(factor),
              IntStream.range(0, a.length)
                  .mapToObj(i -> Arrays.toString(Arrays.copyOfRange(outer[i], i, a.length)))
                  .toList());
        });
  }

  private static List<Double> upperTriangle(double[][] matrix) {
    return IntStream.range(0, matrix.length)
        .boxed()
        .flatMap(i -> Arrays.stream(matrix[i]).skip(i).boxed())
        .toList();
  }

  /** Returns a used matrix, with a row and a column to spare. */
  private static double[][] stale(int rows, int columns) {
    double[][] matrix = new double[rows + 1][columns + 1];
    for (double[] row : matrix) {
      Arrays.fill(row, STALE);
    }
    return matrix;
  }

  private static void requireStaleAround(String method, double[][] out, int rows, int columns) {
    Checks.require(
        Arrays.stream(out[rows]).allMatch(entry -> entry == STALE)
            && Arrays.stream(out).allMatch(row -> row[columns] == STALE),
        method + " wrote outside its result");
  }

  private static void requireProducts(
      String method,
      double[][] found,
      double[][] a,
      double[][] b,
      int from,
      int to,
      boolean upper) {
    for (int i = 0; i < a.length; i++) {
      for (int j = upper ? i : 0; j < b.length; j++) {
        double expected = product(a[i], b[j], from, to);
        if (!(Math.abs(found[i][j] - expected) <= TOLERANCE)) {
          throw new AssertionError(
              "%s of %s x %s is wrong at [%s][%s]: %s against %s"
                  .formatted(method, a.length, b.length, i, j, found[i][j], expected));
        }
      }
    }
  }

  /** The lower triangle is rubbish, which a backend must not use. */
  private static double[][] upperGram(double[][] a) {
    double[][] rows = Arrays.copyOf(stale(a.length, a.length), a.length);
    for (int i = 0; i < a.length; i++) {
      for (int j = i; j < a.length; j++) {
        rows[i][j] = product(a[i], a[j], 0, LENGTH);
      }
    }
    return rows;
  }

  private static double product(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static float outer(float[][] vectors, int i, int j) {
    float sum = 0;
    for (float[] vector : vectors) {
      sum += vector[i] * vector[j];
    }
    return sum;
  }

  private static float[][] wholeNumbers(int count, int length) {
    Random random = new Random(count);
    float[][] vectors = new float[count][length];
    for (float[] vector : vectors) {
      for (int i = 0; i < length; i++) {
        vector[i] = random.nextInt(19) - 9;
      }
    }
    return vectors;
  }

  private static double[][] vectors(int count, long seed) {
    Random random = new Random(seed);
    double[][] vectors = new double[count][];
    Arrays.setAll(vectors, k -> random.doubles(LENGTH, -1, 1).toArray());
    return vectors;
  }
}
