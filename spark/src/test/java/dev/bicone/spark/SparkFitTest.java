package dev.bicone.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.commons.Columns;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.internal.Blueprint;
import dev.bicone.spark.internal.cone.DistributedCone;
import dev.bicone.spark.internal.plugins.DriverPlugins;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits on Spark, against the same fits in one process. */
class SparkFitTest extends OnSpark {
  private static final Box BOX = new Box(12, 900, 0.1);

  @Override
  String master() {
    return "local[2]";
  }

  private static double[] weights(int seed) {
    return new Random(seed).doubles(BOX.dimension(), 0, 9).toArray();
  }

  private static void assertFits(
      Cone cone, double[][] points, Fit fit, List<? extends Projection> answers) {
    try (Bicone local = Bicone.builder().build()) {
      List<Projection> expected = local.fitAll(cone, points, fit);
      for (int k = 0; k < points.length; k++) {
        Projection answer = answers.get(k);
        Projection wanted = expected.get(k);
        assertThat(answer.status()).isEqualTo(wanted.status()).isIn(Status.OPTIMAL, Status.NO_DATA);
        assertThat(answer.coefficients().toDense(cone.size()))
            .containsExactly(wanted.coefficients().toDense(cone.size()), within(1e-8));
        assertThat(answer.distance())
            .isCloseTo(wanted.distance(), within(1e-10 * (1 + wanted.distance())));
        assertThat(answer.point()).containsExactly(wanted.point(), within(1e-8));
        assertThat(answer.relativeMisfit())
            .isCloseTo(wanted.relativeMisfit(), withinPercentage(1e-6));
        assertThat(answer.rowsLeftOut()).isEqualTo(wanted.rowsLeftOut());
      }
    }
  }

  private void assertFits(Cone cone, Bicone.Builder choices, double[][] points, Fit... fits) {
    try (DriverPlugins plugins = DriverPlugins.of(Blueprint.of(choices));
        DistributedCone remote = DistributedCone.spread(spark, cone, plugins)) {
      for (Fit fit : fits) {
        assertFits(cone, points, fit, remote.fitAll(points, fit, Options.defaults()));
      }
    }
  }

  @Test
  void weightsGapsBoundsAndSumsGoTogether() {
    double[][] points = BOX.points(4);
    points[1][3] = Double.NaN;
    Arrays.fill(points[2], Double.NaN);
    Arrays.setAll(points[3], i -> 1e-7 * points[0][i]);
    double[] lower = new double[BOX.size()];
    lower[5] = 0.1;
    lower[700] = -0.2;
    Fit gaps = Fit.defaults().withMissingSkipped(true);
    double[][] own = {weights(1), weights(2), weights(3), weights(4)};
    assertFits(
        BOX.cone(),
        Bicone.builder().partitioner("overlapping"),
        points,
        gaps.withWeights(weights(0)).withSumAtMost(0.5),
        gaps.withWeightsForEachPoint(own).withSum(1).withLower(lower),
        gaps.withLower(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "double-exchange"})
  void otherStrategiesFitASparseConeWithAFreeGenerator(String strategy) {
    Columns sparse = Columns.of(new Box(12, 40, 0.1).cone()).toSparse();
    Cone cone = Cone.wrapSparse(12, sparse.rows(), sparse.values()).withFree(7);
    Fit weighted = Fit.defaults().withWeights(weights(0));
    assertFits(
        cone,
        Bicone.builder().strategy(strategy),
        BOX.points(1),
        weighted.withSumAtMost(100),
        weighted.withSum(2).withLower(0));
  }

  @Test
  void aLimitLeavesAllowedCoefficientsAndTheRestIsRefusedByName() {
    Fit shares = Fit.defaults().withSum(1);
    try (SparkCone cone = SparkCone.of(BOX.on(spark, 2), Bicone.builder())) {
      for (Options limit :
          List.of(
              Options.defaults().withMaxRounds(1),
              Options.defaults().withTimeLimit(Duration.ZERO))) {
        SparkProjection early = cone.fitAll(BOX.points(1), shares, limit).get(0);
        assertThat(early.status()).isIn(Status.ROUND_LIMIT, Status.TIME_LIMIT);
        assertThat(early.violation()).isGreaterThan(1e-6);
        assertThat(early.coefficientsById().values().stream().mapToDouble(x -> x).sum())
            .isCloseTo(1, within(1e-14));
      }
      Map.of(
              "ridge", shares.withRidge(1),
              "smoothing", shares.withSmoothing(1),
              "upper bounds", shares.withUpper(0.5),
              "minus infinity", shares.withLower(Double.NEGATIVE_INFINITY),
              "above that of the lower bounds", shares.withLower(1),
              "3 lower bounds for 900", shares.withLower(new double[3]),
              "3 weights for 12 rows", shares.withWeights(new double[3]))
          .forEach(
              (name, fit) ->
                  assertThatIllegalArgumentException()
                      .isThrownBy(() -> cone.fit(BOX.point(0), fit))
                      .withMessageContaining(name));
    }
  }

  private Projection fit(Cone cone, Fit fit, Options options, double... point) {
    try (DriverPlugins plugins = DriverPlugins.of(Blueprint.of(Bicone.builder()));
        DistributedCone remote = DistributedCone.spread(spark, cone, plugins)) {
      return remote.fitAll(new double[][] {point}, fit, options).get(0);
    }
  }

  /** Measured from such a bound, the point loses some of its digits or all of them. */
  @ParameterizedTest
  @ValueSource(doubles = {-100, -1e9, -1e17})
  void aFarLowerBoundGivesNoFalseOptimum(double bound) {
    Cone axes = Cone.ofColumns(new double[][] {{1, 0}, {0, 1}, {0, 0}});
    Fit bounded = Fit.defaults().withLower(bound);
    Map.of(bounded, new double[] {0.3, 0.9}, bounded.withSum(1), new double[] {0.2, 0.8})
        .forEach(
            (fit, expected) -> {
              Projection answer = fit(axes, fit, Options.defaults(), 0.3, 0.9, 0);
              assertThat(answer.point())
                  .containsExactly(axes.combine(answer.coefficients()), within(1e-10));
              if (bound == -100 || answer.status() != Status.INACCURATE) {
                assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
                assertThat(answer.coefficients().toDense(2))
                    .containsExactly(expected, within(1e-10));
              }
            });
  }

  @Test
  void theSumHoldsBesideAFarBoundOfAZeroGenerator() {
    Cone cone = Cone.ofColumns(new double[][] {{1, 0}, {0, 0}});
    Fit fit = Fit.defaults().withLower(new double[] {0, -1e17}).withSum(1);
    assertThat(fit(cone, fit, Options.defaults(), -1, 1).coefficients().toDense(2))
        .containsExactly(0, 1);
  }

  @Test
  void aWarmStartLeavesTheGeneratorsThatItLacksAtTheirBounds() {
    Options stopped =
        Options.defaults().withWarmStart(Coefficients.ofDense(1e-9)).withTimeLimit(Duration.ZERO);
    Projection start = fit(BOX.cone(), Fit.defaults().withLower(-1e-4), stopped, BOX.point(0));
    // Each one above its bound is fetched to the driver.
    assertThat(Arrays.stream(start.coefficients().toDense(BOX.size())).filter(x -> x != -1e-4))
        .hasSizeLessThanOrEqualTo(1);
  }

  @Test
  void aSlopeBelowTheToleranceIsFollowedIfItIsWorthTheDistance() {
    Cone cone = Cone.ofColumns(new double[][] {{1, -1, 0}, {0, 1e-7, -1}, {0, 0, 1e-4}});
    Fit weighted = Fit.defaults().withWeights(new double[] {4, 4, 4});
    Projection answer = fit(cone, weighted, Options.defaults(), 1, 0, 1e-6);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.distance()).isLessThan(1e-9);
  }
}
