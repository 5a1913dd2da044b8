package dev.bicone.benchmarks.cones;

import breeze.linalg.DenseMatrix;
import breeze.linalg.DenseVector;
import breeze.optimize.linear.NNLS;
import dev.bicone.formats.FormatException;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.OutputFile;
import dev.bicone.formats.ReadOptions;
import dev.ludovic.netlib.blas.BLAS;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.matrix.store.SparseStore;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * Solves a problem with another Java library. Both take G'G, which is formed once for all points
 * and counts in the time.
 */
public final class Peer {
  private static final int REPEATS = 5;
  private static final double REPEAT_SECONDS = 3;

  private Peer() {}

  /** Takes {@code ojalgo-qp} or {@code breeze}, and the files of the cone, points and answer. */
  public static void main(String[] args) throws FormatException {
    double[][] generators = Matrix.read(args[1], ReadOptions.defaults()).toArrays();
    double[][] points = Matrix.read(args[2], ReadOptions.defaults()).toArrays();
    double[][] answers = {};
    double fastest = Double.POSITIVE_INFINITY;
    for (int run = 0; run == 0 || (run < REPEATS && run * fastest < REPEAT_SECONDS); run++) {
      long start = System.nanoTime();
      answers = args[0].equals("breeze") ? breeze(generators, points) : ojalgo(generators, points);
      fastest = Math.min(fastest, (System.nanoTime() - start) / 1e9);
    }
    OutputFile.forMatrix(Path.of(args[3]), List.of()).write(Matrix.of(generators.length, answers));
    System.out.println(fastest);
  }

  private static double[][] ojalgo(double[][] generators, double[][] points) {
    int size = generators.length;
    RawStore transposed = RawStore.wrap(generators);
    MatrixStore<Double> gram = transposed.multiply(transposed.transpose());
    SparseStore<Double> signs = SparseStore.R064.make(size, size);
    signs.fillDiagonal(-1.0);
    double[][] answers = new double[points.length][];
    Arrays.setAll(
        answers,
        k ->
            ConvexSolver.newBuilder()
                .objective(gram, transposed.multiply(R064Store.FACTORY.column(points[k])))
                .inequalities(signs, R064Store.FACTORY.make(size, 1))
                .build()
                .solve()
                .toRawCopy1D());
    return answers;
  }

  private static double[][] breeze(double[][] generators, double[][] points) {
    int m = generators.length;
    int n = generators[0].length;
    if ((long) m * m > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("G'G is larger than an array");
    }
    double[] g = Arrays.stream(generators).flatMapToDouble(Arrays::stream).toArray();
    double[] gram = new double[m * m];
    BLAS.getInstance().dgemm("T", "N", m, m, n, 1, g, n, g, n, 0, gram, m);
    DenseMatrix<Object> matrix = new DenseMatrix<>(m, m, gram);
    NNLS solver = new NNLS(-1);
    double[][] answers = new double[points.length][];
    for (int k = 0; k < points.length; k++) {
      double[] slopes = new double[m];
      BLAS.getInstance().dgemv("T", n, m, 1, g, n, points[k], 1, 0, slopes, 1);
      answers[k] = (double[]) solver.minimize(matrix, new DenseVector<>(slopes)).data();
    }
    return answers;
  }
}
