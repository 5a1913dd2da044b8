package dev.bicone.testkit;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lawson and Hanson's method on unit generators, with a fresh orthogonal factorisation at each
 * step. It is slow and plain, and shares nothing with a kernel that it judges.
 */
final class ReferenceSolver {
  /** A slope or a new direction this small, relative to 1, is rounding. */
  private static final double NOISE = 1e-14;

  private final Cone cone;
  private final double[][] units;
  private final double[] target;
  private final List<Integer> support = new ArrayList<>();
  private final double[] x;

  private ReferenceSolver(Cone cone, double[] target) {
    this.cone = cone;
    this.target = target;
    this.units = new double[cone.size()][];
    this.x = new double[cone.size()];
    Arrays.setAll(units, j -> unit(cone.generator(j)));
  }

  /** Returns the projection's coefficients, or the best after so many generators have entered. */
  static Coefficients solve(Cone cone, double[] point, int steps) {
    ReferenceSolver solver = new ReferenceSolver(cone, unit(point));
    // Rounding could make a support return, so the steps are bounded in any case.
    int left = Math.min(steps, 10 * (cone.size() + cone.dimension()));
    while (left > 0 && solver.admit()) {
      solver.settle();
      left--;
    }
    double scale = length(point);
    double[] x = solver.x;
    Arrays.setAll(x, j -> x[j] == 0 ? 0 : x[j] * (scale / cone.length(j)));
    return Coefficients.ofDense(x);
  }

  /** Adds the steepest generator that can take a coefficient of the right sign, if there is one. */
  private boolean admit() {
    double[] residual = target.clone();
    orthogonalise(
        residual, basis(new double[support.size()][support.size()]), new double[support.size()]);
    double[] slopes = new double[x.length];
    Arrays.setAll(
        slopes, j -> cone.isFree(j) ? Math.abs(dot(units[j], residual)) : dot(units[j], residual));
    List<Integer> candidates =
        IntStream.range(0, x.length)
            .filter(j -> x[j] == 0 && slopes[j] > NOISE * length(residual))
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -slopes[j]))
            .toList();
    for (int j : length(residual) > NOISE ? candidates : List.<Integer>of()) {
      support.add(j);
      double weight = leastSquares()[support.size() - 1];
      if (Double.isFinite(weight) && (weight > 0 || (weight < 0 && cone.isFree(j)))) {
        return true;
      }
      support.remove(support.size() - 1);
    }
    return false;
  }

  /** Moves towards the support's least-squares fit, dropping each generator that reaches zero. */
  private void settle() {
    int blocking;
    do {
      double[] fit = leastSquares();
      double step = 1;
      blocking = -1;
      for (int k = 0; k < fit.length; k++) {
        int j = support.get(k);
        if (fit[k] <= 0 && !cone.isFree(j) && x[j] <= step * (x[j] - fit[k])) {
          step = x[j] == 0 ? 0 : x[j] / (x[j] - fit[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < fit.length; k++) {
        int j = support.get(k);
        x[j] = k == blocking ? 0 : (1 - step) * x[j] + step * fit[k];
      }
      if (blocking >= 0) {
        support.remove(blocking);
      }
    } while (blocking >= 0);
  }

  private double[] leastSquares() {
    int size = support.size();
    double[][] factor = new double[size][size];
    double[] fit = new double[size];
    orthogonalise(target.clone(), basis(factor), fit);
    for (int k = size - 1; k >= 0; k--) {
      fit[k] = factor[k][k] > NOISE ? fit[k] / factor[k][k] : Double.NaN;
      for (int i = 0; i < k; i++) {
        fit[i] -= factor[k][i] * fit[k];
      }
    }
    return fit;
  }

  /** Returns Q of the support's QR factorisation, and fills in the columns of R. */
  private List<double[]> basis(double[][] factor) {
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < support.size(); k++) {
      double[] direction = units[support.get(k)].clone();
      orthogonalise(direction, basis, factor[k]);
      factor[k][k] = length(direction);
      basis.add(unit(direction));
    }
    return basis;
  }

  /** Gram-Schmidt, done twice, which is enough to reach working precision. */
  private static void orthogonalise(double[] vector, List<double[]> basis, double[] components) {
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < basis.size(); k++) {
        double[] direction = basis.get(k);
        double component = dot(direction, vector);
        components[k] += component;
        for (int i = 0; i < vector.length; i++) {
          vector[i] -= component * direction[i];
        }
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns the Euclidean length, also where a square would overflow or vanish. */
  static double length(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    double sum = 0;
    for (double entry : vector) {
      sum += largest == 0 ? 0 : (entry / largest) * (entry / largest);
    }
    return largest * Math.sqrt(sum);
  }

  private static double[] unit(double[] vector) {
    double length = length(vector);
    double[] unit = new double[vector.length];
    Arrays.setAll(unit, i -> length == 0 ? 0 : vector[i] / length);
    return unit;
  }
}
