package dev.bicone.testkit;

import dev.bicone.api.Cone;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** The kinds of input that every plug-in meets, from fixed seeds. */
final class Problems {
  private Problems() {}

  static double[] gaussian(Random random, int length) {
    return random.doubles(length).map(unused -> random.nextGaussian()).toArray();
  }

  /** Returns a pointed cone, flatter as the height falls, and a point outside it. */
  static Problem box(int dimension, int size, double height) {
    Random random = new Random(31L * dimension + size);
    double[][] generators = new double[size][];
    for (int j = 0; j < size; j++) {
      generators[j] = random.doubles(dimension, -1, 1).toArray();
      generators[j][dimension - 1] = height * (1 + random.nextDouble());
    }
    double[] point = random.doubles(dimension, -1, 1).toArray();
    point[dimension - 1] = 0;
    return new Problem(
        "a random cone of height " + height, Cone.ofGenerators(dimension, generators), point);
  }

  /** Returns a cone with about three entries in each generator, stored sparse. */
  static Problem sparse(int dimension, int size) {
    return sparse(dimension, size, -0.3);
  }

  /** Returns a sparse cone with entries from the least up to 1. Positive ones keep it pointed. */
  static Problem sparse(int dimension, int size, double least) {
    Random random = new Random(size);
    int[] starts = new int[size + 1];
    int[] rows = new int[3 * size];
    for (int j = 0; j < size; j++) {
      int[] chosen = random.ints(3, 0, dimension).distinct().toArray();
      System.arraycopy(chosen, 0, rows, starts[j], chosen.length);
      starts[j + 1] = starts[j] + chosen.length;
    }
    Cone cone =
        Cone.ofSparseColumns(
            dimension, starts, rows, random.doubles(rows.length, least, 1).toArray());
    return new Problem("a random sparse cone", cone, gaussian(random, dimension));
  }

  static Problem withFree(Problem problem) {
    int size = problem.cone().size();
    return problem.withCone(
        "with free generators", problem.cone().withFree(0, size / 3, size / 2, size - 1));
  }

  /** Returns input that is ordinary, but that a loop written for random cones trips over. */
  static List<Problem> degenerate() {
    Cone orthant = Cone.ofColumns(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    return List.of(
        new Problem("no generators", Cone.ofGenerators(2), 1, 2),
        new Problem("only zero generators", Cone.ofGenerators(2, new double[3][2]), 1, 2),
        new Problem("the zero point", orthant, 0, 0, 0),
        new Problem("a point in the polar cone", orthant, -1, -2, -3),
        new Problem("a point inside the cone", orthant, 1, 2, 3),
        new Problem("one dimension", Cone.ofColumns(new double[][] {{2, -3}}), -6),
        new Problem(
            "repeated and zero generators",
            Cone.ofColumns(new double[][] {{1, 0, 1, 1, 0}, {0, 1, 1, 0, 0}, {0, 0, 0, 0, 0}}),
            1,
            1,
            1),
        new Problem(
            "a cone that holds a line",
            Cone.ofColumns(new double[][] {{0, 1, 0}, {-2, 1, 2}, {-2, 2, 2}}),
            -1,
            0,
            2));
  }

  /** Returns one problem in units where a square or an absolute threshold fails. */
  static List<Problem> rescaled(Problem problem) {
    Random random = new Random(0);
    return List.of(
        rescaled(problem, "with the point in units of 1e-20", j -> 1, 1e-20),
        rescaled(problem, "in units of 1e-170", j -> 1e-170, 1e-170),
        rescaled(problem, "in units of 1e170", j -> 1e170, 1e170),
        rescaled(
            problem,
            "with lengths over 24 decades",
            j -> Math.pow(10, random.nextInt(25) - 12),
            1));
  }

  private static Problem rescaled(
      Problem problem, String change, IntToDoubleFunction lengths, double unit) {
    Cone cone = problem.cone();
    double[][] generators = new double[cone.size()][];
    Arrays.setAll(generators, j -> times(lengths.applyAsDouble(j), cone.generator(j)));
    return new Problem(
        change, Cone.ofGenerators(cone.dimension(), generators), times(unit, problem.point()));
  }

  private static double[] times(double factor, double[] vector) {
    return Arrays.stream(vector).map(entry -> factor * entry).toArray();
  }

  /** Returns cones on which the normal equations lose every digit. */
  static List<Problem> illConditioned() {
    double e = 1e-9;
    double[][] powers = new double[20][12];
    double[] sine = new double[powers.length];
    for (int i = 0; i < powers.length; i++) {
      double t = i / (powers.length - 1.0);
      Arrays.setAll(powers[i], j -> Math.pow(-t, j));
      sine[i] = Math.sin(6 * t);
    }
    Problem box = box(12, 30, 0.1);
    Random random = new Random(0);
    double[][] copies = new double[box.cone().size()][];
    Arrays.setAll(
        copies,
        j ->
            Arrays.stream(box.cone().generator(j))
                .map(g -> g + 1e-10 * random.nextGaussian())
                .toArray());
    return List.of(
        new Problem(
            "a Gram matrix that rounds to rank one",
            Cone.ofColumns(new double[][] {{1, 1, 1}, {e, 0, 0}, {0, e, 0}, {0, 0, e}}),
            6,
            e,
            2 * e,
            3 * e),
        new Problem(
            "nearly opposite generators",
            Cone.ofColumns(new double[][] {{1, -1}, {1e-6, 1e-6}}),
            0,
            1),
        new Problem("alternating monomials", Cone.ofColumns(powers), sine),
        box.withCone("with near copies", box.cone().plus(Cone.ofGenerators(12, copies))),
        box(20, 80, 1e-6));
  }
}
