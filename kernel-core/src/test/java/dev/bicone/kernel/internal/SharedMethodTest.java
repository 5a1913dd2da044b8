package dev.bicone.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Vectors;
import dev.bicone.commons.WorkerPool;
import dev.bicone.kernel.internal.algebra.Algebra;
import dev.bicone.kernel.internal.algebra.SpareRows;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.cone.Weights;
import dev.bicone.kernel.internal.gradient.AdmmGuess;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each path of the method, on the shape that takes it. */
class SharedMethodTest {
  private final TextbookBackend backend = new TextbookBackend();
  private final Algebra algebra = new Algebra(backend, new SpareRows());

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "wide and sharp, 60, 6000, 1, 1, false",
    "wide and flat: single-precision passes, 30, 6000, 0.01, 1, false",
    "flat: a guess from all generators, 210, 700, 0.01, 1, true",
    "flat and wide: a guess from a list, 90, 3000, 0.01, 1, false",
    "tall and large: coordinate descent, 900, 300, 1, 1, true",
    "many points that hold many generators: large faces, 400, 130, 0, 40, true",
    "tall: Gram matrix, 2000, 30, 1, 1, true",
    "very many points: guessed faces, 60, 25, 0, 700, true",
    "many points: Gram matrix, 40, 90, 0.1, 300, true",
    "many points on a wide cone, 20, 2000, 1, 40, true",
    "tiny: block pivoting, 20, 7, 1, 2000, true"
  })
  void isOptimalToRounding(String path, int n, int m, double height, int points, boolean hasFree) {
    Random random = new Random(n);
    Cone cone = box(n, m, height, random).withFree(hasFree ? new int[] {3} : new int[0]);
    double[][] p = new double[points][];
    Arrays.setAll(p, k -> point(n, random));

    try (WorkerPool pool = new WorkerPool(2)) {
      List<Coefficients> answers = project(cone, new OnPool(pool, () -> false), p);

      for (int k = 0; k < points; k++) {
        requireOptimal(cone, p[k], answers.get(k));
      }
    }
  }

  /** Positive data have one strong direction, and the weights are known. */
  @Property(tries = 6, seed = "1")
  void recoversTheWeightsOfALargePositiveSupport(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] g = new double[200][];
    Arrays.setAll(g, j -> random.doubles(1500).toArray());
    Cone cone = Cone.ofGenerators(1500, g);
    double[] weights = random.doubles(200, -1, 2).map(w -> Math.max(0, w)).toArray();
    double[] p = cone.combine(Coefficients.ofDense(weights));
    assertThat(project(cone, Execution.unlimited(), p).get(0).toDense(200))
        .containsExactly(weights, within(1e-10));
  }

  @Property(tries = 6, seed = "1")
  void solvesALargeSupportWithFreeGenerators(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] g = new double[240][];
    Arrays.setAll(g, j -> random.doubles(2400, -1, 1).toArray());
    Cone cone = Cone.ofGenerators(2400, g).withFree(random.ints(10, 0, 240).toArray());
    double[] p = random.doubles(2400, -1, 1).toArray();

    requireOptimal(cone, p, project(cone, Execution.unlimited(), p).get(0));
  }

  @Test
  void findsTheFewGeneratorsOfAPointInAWideCone() {
    Random random = new Random(3);
    double[][] g = new double[3000][];
    Arrays.setAll(g, j -> random.doubles(200, -1, 1).toArray());
    Cone cone = Cone.ofGenerators(200, g);
    Coefficients few =
        Coefficients.of(random.ints(12, 0, 3000).toArray(), random.doubles(12, 0.1, 1).toArray());
    assertThat(project(cone, Execution.unlimited(), cone.combine(few)).get(0).support())
        .isEqualTo(few.support());
  }

  @Test
  void givesTheSameBitsWhateverMemoryWasLeftBefore() {
    Random random = new Random(4);
    Cone cone = box(210, 700, 0.01, random);
    double[] p = point(210, random);
    try (WorkerPool pool = new WorkerPool(2)) {
      Execution execution = new OnPool(pool, () -> false);
      List<Coefficients> fresh = project(cone, execution, p);
      for (int n : new int[] {230, 200, 215}) {
        project(box(n, 8 * n, 0.01, random), execution, point(n, random));
        assertThat(project(cone, execution, p)).isEqualTo(fresh);
      }
    }
  }

  @Test
  void storesAMostlyZeroConeSparse() {
    Random random = new Random(1);
    double[][] g = new double[150][300];
    for (double[] generator : g) {
      random.ints(5, 0, 300).forEach(i -> generator[i] = random.nextGaussian());
    }
    Cone cone = Cone.ofGenerators(300, g);
    double[] p = point(300, random);

    requireOptimal(cone, p, project(cone, Execution.unlimited(), p).get(0));
    assertThat(backend.asked).doesNotContain("products");
  }

  @Test
  void givesProductsAndFactorisationsToTheLibrary() {
    Random random = new Random(1);
    Cone cone = box(1400, 4000, 1, random);
    double[] p = point(1400, random);

    Coefficients cold = project(cone, Execution.unlimited(), p).get(0);
    assertThat(backend.asked).containsExactly("products");

    new SharedMethod(cone, algebra)
        .project(List.of(KernelRequest.of(p).withWarmStart(cold)), Execution.unlimited());
    assertThat(backend.asked).containsExactlyInAnyOrder("products", "cholesky");
  }

  @ParameterizedTest
  @CsvSource({"1e-2, 1, 800", "1e-2, 3, 2000", "1e-4, 3, 800"})
  void guessesNearlyAllOfAFlatSupport(double height, int threads, int m) {
    Random random = new Random(m);
    Cone cone = box(203, m, height, random);
    double[] p = point(203, random);
    Vectors.normalise(p);
    try (WorkerPool pool = new WorkerPool(threads)) {
      Execution execution = new OnPool(pool, () -> false);
      int[] guess =
          new AdmmGuess(UnitCone.of(Columns.of(cone), algebra), p, execution)
              .improve(Weights.NONE)
              .members;
      assertThat(backend.asked).contains("addOuter");

      Coefficients answer = project(cone, execution, p).get(0);
      assertThat(Arrays.stream(guess).filter(j -> answer.get(j) > 0).count())
          .isGreaterThan(answer.size() * 8L / 10);
    }
  }

  @Test
  void turnsOrthogonalWhenTheGramMatrixRoundsToRankOne() {
    Cone cone =
        Cone.ofColumns(new double[][] {{1, 1, 1}, {1e-9, 0, 0}, {0, 1e-9, 0}, {0, 0, 1e-9}});

    Coefficients x =
        project(cone, Execution.unlimited(), new double[] {6, 1e-9, 2e-9, 3e-9}).get(0);

    assertThat(x.toDense(3)).containsExactly(new double[] {1, 2, 3}, within(1e-6));
  }

  /** The point is in the cone, so any distance is an error, however small the violation. */
  @Property(tries = 60, seed = "1")
  void reachesAPointInsideAnIllConditionedCone(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int decades, @ForAll boolean many) {
    Random random = new Random(seed);
    double[][] g = new double[30][20];
    for (double[] generator : g) {
      Arrays.setAll(generator, i -> random.nextGaussian() * Math.pow(10, -decades * i / 19.0));
    }
    Cone cone = Cone.ofGenerators(20, g);
    double[][] p = new double[many ? 10 : 1][];
    Arrays.setAll(p, k -> cone.combine(Coefficients.ofDense(random.doubles(30).toArray())));

    List<Coefficients> answers = project(cone, Execution.unlimited(), p);

    for (int k = 0; k < p.length; k++) {
      requireOptimal(cone, p[k], answers.get(k));
      assertThat(distance(cone, p[k], answers.get(k))).isLessThan(1e-11 * Vectors.length(p[k]));
    }
  }

  @Test
  void isNoFartherForBeingStoppedLater() {
    Random random = new Random(2);
    Cone cone = box(400, 1000, 0.01, random);
    double[] p = point(400, random);
    double before = Vectors.length(p);
    for (int looks = 0; looks < 60; looks += 7) {
      AtomicInteger left = new AtomicInteger(looks);
      try (WorkerPool pool = new WorkerPool(1)) {
        double distance =
            distance(
                cone,
                p,
                project(cone, new OnPool(pool, () -> left.decrementAndGet() < 0), p).get(0));

        assertThat(distance).isLessThanOrEqualTo(before * (1 + 1e-12));
        before = distance;
      }
    }
    assertThat(before).isLessThan(0.1 * Vectors.length(p));
  }

  private List<Coefficients> project(Cone cone, Execution execution, double[]... points) {
    return new SharedMethod(cone, algebra)
        .project(Arrays.stream(points).map(KernelRequest::of).toList(), execution);
  }

  private static void requireOptimal(Cone cone, double[] p, Coefficients x) {
    double length = Vectors.length(p);
    double terms = 0;
    for (int k = 0; k < x.size(); k++) {
      terms += Math.abs(x.value(k)) * cone.length(x.index(k)) / length;
    }
    assertThat(Violation.of(cone, p, x)).isLessThan(1e-13 + 1e-14 * terms);
  }

  private static double distance(Cone cone, double[] p, Coefficients x) {
    return Vectors.length(Vectors.minus(p, cone.combine(x)));
  }

  private static Cone box(int n, int m, double height, Random random) {
    double[][] g = new double[m][];
    for (int j = 0; j < m; j++) {
      g[j] = point(n, random);
      g[j][n - 1] = height * (1 + random.nextDouble());
    }
    return Cone.ofGenerators(n, g);
  }

  private static double[] point(int n, Random random) {
    return Arrays.copyOf(random.doubles(n - 1, -1, 1).toArray(), n);
  }
}
