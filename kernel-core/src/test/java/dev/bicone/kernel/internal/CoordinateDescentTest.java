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
import dev.bicone.kernel.internal.gradient.CoordinateDescent;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class CoordinateDescentTest {
  private static final int ROWS = 3100;
  private static final int SIZE = 150;

  /** Returns the answer, if the method claims to have reached it within 40 sweeps. */
  private static Optional<Coefficients> descend(Cone cone, double[] point, int threads) {
    UnitCone unit =
        UnitCone.of(Columns.of(cone), new Algebra(new TextbookBackend(), new SpareRows()));
    double length = Vectors.length(point);
    try (WorkerPool pool = new WorkerPool(threads)) {
      CoordinateDescent descent =
          new CoordinateDescent(
              unit, Vectors.divided(point, length), new OnPool(pool, () -> false));
      Coefficients x = descent.descend(40).toCoefficients(Columns.of(cone), length);
      return descent.isExact() ? Optional.of(x) : Optional.empty();
    }
  }

  private static double[][] generators(Random random, double least) {
    double[][] generators = new double[SIZE][];
    Arrays.setAll(generators, j -> random.doubles(ROWS, least, 1).toArray());
    return generators;
  }

  private static double[] mixture(Cone cone, Random random, double noise) {
    double[] point = cone.combine(Coefficients.ofDense(random.doubles(SIZE, -1, 2).toArray()));
    Vectors.addTo(noise, random.doubles(ROWS, -1, 1).toArray(), point);
    return point;
  }

  private static void assertOptimal(Cone cone, double[] point, Coefficients x) {
    assertThat(Violation.of(cone, point, x)).isLessThan(2e-13);
  }

  @Property(tries = 24, seed = "1")
  void endsOnAWellConditionedConeWithFreeAndZeroGenerators(
      @ForAll long seed,
      @ForAll boolean positive,
      @ForAll @IntRange(min = 1, max = 3) int threads) {
    Random random = new Random(seed);
    double[][] generators = generators(random, positive ? 0 : -1);
    generators[random.nextInt(SIZE)] = new double[ROWS];
    Cone cone = Cone.ofGenerators(ROWS, generators).withFree(random.ints(4, 0, SIZE).toArray());
    double[] point = mixture(cone, random, 3);
    assertOptimal(cone, point, descend(cone, point, threads).orElseThrow());
  }

  @Property(tries = 12, seed = "2")
  void anExactMixtureGetsItsOwnGeneratorsAndNoOther(@ForAll long seed, @ForAll boolean positive) {
    Random random = new Random(seed);
    Cone cone = Cone.ofGenerators(ROWS, generators(random, positive ? 0 : -1));
    Coefficients mixed =
        Coefficients.ofDense(random.doubles(SIZE, -1, 2).map(w -> Math.max(0, w)).toArray());
    Coefficients x = descend(cone, cone.combine(mixed), 2).orElseThrow();
    assertThat(x.support()).isEqualTo(mixed.support());
    assertThat(x.values()).containsExactly(mixed.values(), within(1e-11));
  }

  @Property(tries = 24, seed = "3")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void claimsNothingFalseWhereGeneratorsAreAlike(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int kinds,
      @ForAll @IntRange(max = 9) int digits) {
    Random random = new Random(seed);
    double[][] bases = generators(random, 0);
    double[][] generators = generators(random, -1);
    for (int j = 0; j < SIZE; j++) {
      Vectors.addTo(Math.pow(10, digits), bases[j % kinds], generators[j]);
    }
    Cone cone = Cone.ofGenerators(ROWS, generators);
    double[] point = mixture(cone, random, 3);
    Optional<Coefficients> claimed = descend(cone, point, 2);

    claimed.ifPresent(x -> assertOptimal(cone, point, x));
    Statistics.collect(claimed.isPresent());
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 0));
  }
}
