package dev.bicone.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Round;
import dev.bicone.api.Status;
import dev.bicone.kernel.java.JavaKernel;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final Cone EYE = Cone.ofColumns(new double[][] {{1, 0}, {0, 1}});
  private static final Bicone BICONE = Installed.bicone("java", "direct");

  /** A kernel that can only project, so that every fit is reduced to projections. */
  private static final Bicone PLAIN =
      Fakes.with(ProjectionKernel.class, new PlainKernel()).kernel("fake").build();

  private static final class PlainKernel extends Fakes.Named implements ProjectionKernel {
    @Override
    public PreparedCone prepare(Cone cone, Settings settings) {
      PreparedCone own = new JavaKernel().prepare(cone, settings);
      return (requests, execution) -> own.project(requests, execution);
    }
  }

  @Property(tries = 1500, seed = "1")
  void theKernelsOwnMethodAndTheReductionFindTheSameLeastValue(@ForAll long seed) {
    RandomFit problem = new RandomFit(seed, seed % 10 == 0 ? 40 : 8);
    List<Projection> own = BICONE.fitAll(problem.cone, problem.points, problem.fit);
    List<Projection> reduced = PLAIN.fitAll(problem.cone, problem.points, problem.fit);
    for (int k = 0; k < problem.points.length; k++) {
      double least = problem.requireOptimal(k, own.get(k));
      assertThat(problem.requireOptimal(k, reduced.get(k)))
          .isCloseTo(least, within(1e-9 * (1 + least)));
    }
  }

  static Stream<Arguments> pairs() {
    return Installed.kernelsWith(Installed.STRATEGIES);
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void everyKernelAndStrategyFits(String kernel, String strategy) {
    try (Bicone bicone = Installed.bicone(kernel, strategy)) {
      for (int seed = 0; seed < 12; seed++) {
        RandomFit problem = new RandomFit(seed + kernel.hashCode(), 10);
        List<Projection> answers = bicone.fitAll(problem.cone, problem.points, problem.fit);
        for (int k = 0; k < answers.size(); k++) {
          problem.requireOptimal(k, answers.get(k));
        }
      }
    }
  }

  @Property(tries = 100, seed = "1")
  void aWarmStartChangesOnlyTheTime(@ForAll long seed) {
    RandomFit problem = new RandomFit(seed, 10);
    Options warm =
        Options.defaults()
            .withWarmStart(
                Coefficients.ofDense(
                    new Random(seed).doubles(problem.cone.size(), -2, 2).toArray()));
    try (PreparedProjector prepared = BICONE.prepare(problem.cone, problem.fit)) {
      problem.requireOptimal(0, prepared.projectAll(problem.points, warm).get(0));
    }
  }

  @Test
  void oneLargeFitWithBoundsAndASumHasItsKnownAnswer() {
    Random random = new Random(1);
    Cone cone = Cone.ofGenerators(400, Problem.gaussian(150, 400, random));
    double[] x = random.doubles(150, -1, 2).map(v -> Math.max(0, Math.min(1, v))).toArray();
    Fit fit = Fit.defaults().withUpper(1).withSum(Arrays.stream(x).sum());
    Projection answer = BICONE.fit(cone, cone.combine(Coefficients.ofDense(x)), fit);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.coefficients().toDense(150)).containsExactly(x, within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-170, 1e-9, 1, 1e9, 1e170})
  void proportionsDoNotDependOnTheUnits(double unit) {
    Cone cone = Cone.ofColumns(new double[][] {{unit, 0, 0}, {0, unit, 0}, {0, 0, unit}});
    for (Bicone bicone : List.of(BICONE, PLAIN)) {
      Projection answer =
          bicone.fit(cone, new double[] {unit, unit / 2, -unit}, Fit.defaults().withSum(1));
      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      assertThat(answer.coefficients().toDense(3))
          .containsExactly(new double[] {0.75, 0.25, 0}, within(1e-14));
    }
  }

  @Test
  void aPointWithEveryRowMissingDoesNotStopTheOthers() {
    double[][] points = {{Double.NaN, Double.NaN}, {3, Double.NaN}};
    List<Projection> answers = BICONE.fitAll(EYE, points, Fit.defaults().withMissingSkipped(true));
    assertThat(answers).map(Projection::status).containsExactly(Status.NO_DATA, Status.OPTIMAL);
    assertThat(answers).map(Projection::rowsLeftOut).containsExactly(2, 1);
    assertThat(answers).map(Projection::relativeMisfit).containsExactly(Double.NaN, 0.0);
    assertThat(answers.get(1).residual()).containsExactly(0, Double.NaN);
  }

  @Test
  void measuresTheMisfitWithTheWeights() {
    Cone ones = Cone.ofGenerators(3, new double[] {1, 1, 1});
    Projection answer =
        BICONE.fit(
            ones,
            new double[] {1, 4, 9},
            Fit.defaults().withWeights(new double[] {2, 1, 0}).withUpper(1));
    assertThat(answer.distance()).isCloseTo(3, within(1e-14));
    assertThat(answer.relativeMisfit()).isCloseTo(3 / Math.sqrt(18), within(1e-14));
    assertThat(answer.rSquared()).isCloseTo(1 - 9 / 6.0, within(1e-14));
    assertThat(BICONE.project(EYE, new double[] {-1, 3}).rSquared())
        .isCloseTo(1 - 1 / 8.0, within(1e-14));
  }

  @Test
  void aStoppedFitIsAllowedButNotOptimal() {
    Fit fit = Fit.defaults().withSum(1).withUpper(0.1);
    Problem problem = Problem.box(20, 50, 0.1, 1);
    for (Bicone bicone : List.of(BICONE, PLAIN)) {
      Projection answer =
          bicone.fit(
              problem.cone(), problem.point, fit, Options.defaults().withCancellation(() -> true));
      assertThat(answer.status()).isEqualTo(Status.CANCELLED);
      assertThat(Arrays.stream(answer.coefficients().values()).sum()).isCloseTo(1, within(1e-13));
      assertThat(Arrays.stream(answer.coefficients().values()).max().orElseThrow())
          .isLessThanOrEqualTo(0.1);
    }
  }

  @Test
  void theRoundsOfAllItsProjectionsCountAgainstTheLimit() {
    Problem problem = Problem.box(20, 50, 0.1, 1);
    List<Round> heard = new ArrayList<>();
    try (Bicone bicone = Installed.bicone("java", "alternating")) {
      Projection answer =
          bicone.fit(
              problem.cone(),
              problem.point,
              Fit.defaults().withUpper(0.1),
              Options.defaults().withMaxRounds(3).withRoundListener(heard::add));
      assertThat(answer.status()).isEqualTo(Status.ROUND_LIMIT);
      assertThat(heard).map(Round::number).containsExactly(1, 2, 3);
    }
  }

  @Test
  void aKernelThatGivesUpProvesNoFit() {
    try (Bicone lazy =
        Fakes.kernel((requests, execution) -> List.of(Coefficients.zero())).build()) {
      assertThat(lazy.fit(EYE, new double[] {1, 2}, Fit.defaults().withRidge(1)).status())
          .isEqualTo(Status.INACCURATE);
    }
  }

  @Test
  void badInputNamesItsPlace() {
    Fit none = Fit.defaults();
    refuses(
        "generator 1, 2.0, is above its upper bound, 1.0",
        () -> none.withLower(new double[] {0, 2}).withUpper(1));
    refuses("the upper bounds add up to 0.8", () -> none.withSum(1).withUpper(0.4));
    refuses("the lower bounds add up to 2.0", () -> none.withSumAtMost(1).withLower(1));
    refuses(
        "the weight of row 1 of point 0",
        () -> none.withWeightsForEachPoint(new double[][] {{1, -1}}));
    refuses("3 weights for 2 rows", () -> none.withWeights(new double[3]));
    refuses("weights for 2 points, but 1", () -> none.withWeightsForEachPoint(new double[2][2]));
    refuses("1 upper bounds for 2 generators", () -> none.withUpper(new double[1]));
    refuses("the lower bound cannot be NaN", () -> none.withLower(Double.NaN));
    refuses("the ridge", () -> none.withRidge(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BICONE.fit(EYE, new double[] {1, Double.NaN}, none.withSum(1)))
        .withMessageContaining("NaN in row 1");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                BICONE.fit(
                    EYE,
                    new double[] {Double.NaN, Double.POSITIVE_INFINITY},
                    none.withMissingSkipped(true)))
        .withMessageContaining("Infinity in row 1");
  }

  private static void refuses(String words, Supplier<Fit> fit) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BICONE.fit(EYE, new double[] {1, 2}, fit.get()))
        .withMessageContaining(words);
  }
}
