package dev.bicone.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Vectors;
import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The figures are those of the residual, for any coefficients, or else there are none. */
class GramCheckTest {
  private static final int SIZE = 7;

  @Property(tries = 300, seed = "1")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void agreesWithTheResidual(
      @ForAll long seed,
      @ForAll @IntRange(min = SIZE, max = 3000) int rows,
      @ForAll @IntRange(max = 8) int digits) {
    Random random = new Random(seed);
    double[][] generators = new double[SIZE][];
    Arrays.setAll(generators, j -> random.doubles(rows, 0, Math.pow(10, j - 3)).toArray());
    Cone cone = Cone.ofGenerators(rows, generators).withFree(random.nextInt(SIZE));
    Coefficients x =
        Coefficients.ofDense(
            IntStream.range(0, SIZE)
                .mapToDouble(j -> random.nextInt(3) * Math.pow(10, -j))
                .toArray());
    double[] point = cone.combine(x);
    Vectors.addTo(Math.pow(10, -2 - digits), random.doubles(rows, -1, 1).toArray(), point);

    Columns columns = Columns.of(cone);
    double length = Vectors.length(point);
    double[] residual = Optimality.preciseResidual(columns, x, point, length);
    double violation =
        Math.max(
            Optimality.onSupport(columns, x, residual),
            Optimality.steepest(columns, new double[][] {residual}, Execution.unlimited())[0]);
    double[] slopes = IntStream.range(0, SIZE).mapToDouble(j -> cone.slope(j, point)).toArray();
    Verdict verdict =
        new GramCheck(columns).verdict(x, slopes, length, new int[SIZE], new double[SIZE]);

    Statistics.collect(verdict != null);
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 0));
    if (verdict == null) {
      assertThat(Vectors.length(residual)).isLessThan(0.01);
    } else {
      assertThat(verdict.violation()).isBetween(violation, violation + 1e-13);
      assertThat(verdict.length() / Vectors.length(residual)).isCloseTo(1, within(1e-9));
    }
  }
}
