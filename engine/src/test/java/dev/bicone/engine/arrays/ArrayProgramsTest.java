package dev.bicone.engine.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Cone;
import dev.bicone.api.Status;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.Bicone;
import dev.bicone.lp.ArrayProgram;
import dev.bicone.lp.ArraySolution;
import dev.bicone.lp.LpIterate;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs as arrays, against the same programs solved whole, and by their own proofs. */
class ArrayProgramsTest {
  private static final Bicone BICONE = Bicone.builder().kernel("ejml").build();
  private static final double CLOSE = 1e-9;

  @Property(tries = 60, seed = "1")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void agreesWithTheWholeProgramAndProvesIt(@ForAll long seed) {
    WholeRows program = WholeRows.random(seed);
    LpSolution whole = BICONE.solve(program.asModel());
    ArraySolution answer = BICONE.solve(program.asArrays());

    assertThat(answer.status()).isEqualTo(whole.status()).matches(Status::isProven);
    Statistics.collect(answer.status());
    Statistics.coverage(
        seen -> {
          for (Status status : List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)) {
            seen.check(status).count(count -> count > 0);
          }
        });
    if (answer.status() == Status.INFEASIBLE) {
      assertContradicts(program, answer.farkas().orElseThrow());
      return;
    }
    assertFeasible(program, answer.values());
    if (answer.status() == Status.UNBOUNDED) {
      double[] ray = answer.ray().orElseThrow();
      assertThat(Vectors.dot(program.cost(), ray)).isNegative();
      assertThat(List.of(program.rows()))
          .allMatch(row -> Vectors.dot(ray, row, 0, ray.length) <= CLOSE * Vectors.length(ray));
    } else {
      assertThat(answer.objective()).isCloseTo(whole.objective(), within(CLOSE));
      assertExplains(program, answer, program.cost());
    }
  }

  /** So many entries are not copied, and a row with a zero is then packed each time it is used. */
  @Test
  void provesAProgramWhoseRowsAreTooLargeToCopy() {
    WholeRows program = WholeRows.wide(520, 4100);
    ArraySolution answer = BICONE.solve(program.asArrays());

    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.rounds()).isOne();
    assertThat(List.of(program.rows()))
        .allMatch(row -> Vectors.dot(answer.values(), row, 0, 520) <= row[520] + CLOSE);
    assertExplains(program, answer, program.cost());
  }

  private static void assertFeasible(WholeRows program, double[] x) {
    assertThat(List.of(program.rows())).allMatch(row -> WholeRows.excess(row, x) <= CLOSE);
    assertThat(List.of(program.equalities()))
        .allMatch(row -> Math.abs(WholeRows.excess(row, x)) <= CLOSE);
    for (int j = 0; j < x.length; j++) {
      assertThat(x[j]).isBetween(program.lower()[j], program.upper()[j]);
    }
  }

  private static void assertExplains(WholeRows program, ArraySolution answer, double[] gradient) {
    double[] explained = Arrays.copyOf(program.combine(answer.duals()), program.columns());
    Vectors.addTo(1, answer.reducedCosts(), explained);
    assertThat(explained).containsExactly(gradient, within(CLOSE));
    assertThat(answer.duals().inequalities())
        .allSatisfy(
            (i, dual) -> {
              assertThat(dual).isNegative();
              assertThat(dual * WholeRows.excess(program.rows()[i.intValue()], answer.values()))
                  .isCloseTo(0, within(CLOSE));
            });
  }

  private static void assertContradicts(WholeRows program, ArraySolution.RowWeights weights) {
    assertThat(weights.inequalities().values()).allMatch(weight -> weight < 0);
    double[] sum = program.combine(weights);
    double most = 0;
    for (int j = 0; j < program.columns(); j++) {
      if (Math.abs(sum[j]) > CLOSE * Math.abs(sum[program.columns()])) {
        most += sum[j] * (sum[j] > 0 ? program.upper()[j] : program.lower()[j]);
      }
    }
    assertThat(most).isLessThan(sum[program.columns()]);
  }

  @Property(tries = 30, seed = "2")
  void aShiftedOriginIdleBoundsAndUnitsChangeNothing(@ForAll long seed) {
    WholeRows program = WholeRows.random(seed);
    ArraySolution plain = BICONE.solve(program.asArrays());
    double shift = 1.7e12;
    ArraySolution shifted = BICONE.solve(program.shifted(shift).asArrays());
    ArraySolution rescaled = BICONE.solve(program.rescaled(seed).asArrays());

    assertThat(shifted.status()).isEqualTo(plain.status());
    assertThat(rescaled.status()).isEqualTo(plain.status());
    if (plain.status() == Status.OPTIMAL) {
      double[] back = Arrays.stream(shifted.values()).map(x -> x - shift).toArray();
      assertThat(Vectors.dot(program.cost(), back))
          .isCloseTo(plain.objective(), within(50 * Math.ulp(shift)));
      assertThat(rescaled.objective()).isCloseTo(plain.objective(), within(CLOSE));
      ArraySolution bounded = BICONE.solve(program.withIdleBounds().asArrays());
      assertThat(bounded.status()).isEqualTo(Status.OPTIMAL);
      assertThat(bounded.objective()).isCloseTo(plain.objective(), within(CLOSE));
    }
  }

  @Property(tries = 20, seed = "3")
  void findsTheNearestPoint(@ForAll long seed) {
    WholeRows program = WholeRows.random(seed);
    double[] point = new Random(seed).doubles(program.columns(), -50, 50).toArray();
    NearestPoint whole = BICONE.nearest(program.asModel(), point);
    ArraySolution answer = BICONE.solve(program.constrain(ArrayProgram.nearestTo(point)));

    assertThat(answer.status()).isEqualTo(whole.status()).matches(Status::isProven);
    if (answer.status() == Status.OPTIMAL) {
      assertThat(answer.values()).containsExactly(whole.values(), within(CLOSE));
      assertThat(answer.objective()).isCloseTo(whole.distance(), within(CLOSE));
      assertExplains(program, answer, Vectors.minus(answer.values(), point));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-13, 1e13})
  void oneRowAmongManyIsNotLostInLargeNumbers(double unit) {
    double start = 1.7e12;
    double[][] rows = new double[5000][];
    Arrays.setAll(rows, i -> new double[] {1, -1, 1000 + i});
    rows[3777] = new double[] {unit, -unit, -unit};
    ArrayProgram late =
        ArrayProgram.maximize(new double[] {1, 0})
            .withRows(rows)
            .withBounds(new double[] {0, 0}, new double[] {start, start});

    assertThat(BICONE.solve(late).values()).containsExactly(start - 1, start);
    assertThat(BICONE.solve(late.withBounds(start, start)).status()).isEqualTo(Status.INFEASIBLE);
  }

  /** Tangents to a circle in the first two columns, and a third that lies from 0 to 1. */
  private static double[][] cylinder(int sides) {
    double[][] rows = new double[sides + 2][];
    for (int i = 0; i < sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      rows[i] = new double[] {Math.cos(angle), Math.sin(angle), 0, 1};
    }
    rows[sides] = new double[] {0, 0, 1, 1};
    rows[sides + 1] = new double[] {0, 0, -1, 0};
    return rows;
  }

  @Test
  void aWholeFaceOfOptimaGivesAVertex() {
    double[][] rows = cylinder(20_000);
    ArrayProgram top = ArrayProgram.maximize(new double[] {0, 0, 1}).withRows(rows);
    ArraySolution answer = BICONE.solve(top);

    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.objective()).isEqualTo(1);
    assertThat(answer.duals().inequalities()).containsOnlyKeys(20_000L);
    double[] x = answer.values();
    assertThat(List.of(rows)).allMatch(row -> WholeRows.excess(row, x) < 1e-12);
    assertThat(List.of(rows)).filteredOn(row -> WholeRows.excess(row, x) > -1e-12).hasSize(3);
    assertThat(BICONE.solve(top, LpOptions.defaults().withVertex(false)).rounds())
        .isLessThan(answer.rounds());
  }

  /** The best polynomial of degree 3 for t^4 on [-1, 1] misses by 1/8, as Chebyshev showed. */
  @ParameterizedTest
  @CsvSource({"4, 0.125", "3, 0"})
  void fitsAPolynomialEvenWhereEveryRowIsTight(int power, double miss) {
    int samples = 20_001;
    double[][] a = new double[2 * samples][];
    double[] b = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      double t = Math.cos(Math.PI * Math.floorDiv(i, 2) / (samples - 1));
      int sign = i % 2 == 0 ? 1 : -1;
      a[i] = new double[] {sign, sign * t, sign * t * t, sign * t * t * t, -1};
      b[i] = sign * Math.pow(t, power);
    }
    ArraySolution fit =
        BICONE.solve(ArrayProgram.minimize(new double[] {0, 0, 0, 0, 1}).withInequalities(a, b));

    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.objective()).isCloseTo(miss, within(1e-12));
  }

  @Test
  void sparseRowsAndAnyThreadsGiveTheSameAnswer() {
    double[][] rows = cylinder(100_000);
    ArrayProgram goal = ArrayProgram.minimize(new double[] {3, 4, 1});
    Columns sparse = Columns.dense(4, rows).toSparse();
    ArraySolution dense = BICONE.solve(goal.withRows(rows));

    assertThat(dense.objective()).isCloseTo(-5, within(1e-8));
    assertThat(
            BICONE
                .solve(goal.withRows(Cone.wrapSparse(4, sparse.rows(), sparse.values())))
                .values())
        .containsExactly(dense.values(), within(1e-10));
    try (Bicone alone = Bicone.builder().kernel("ejml").threads(1).build()) {
      assertThat(alone.solve(goal.withRows(rows)).values()).containsExactly(dense.values());
    }
  }

  @Test
  void aLimitLeavesAPointWhoseErrorIsThatOfAllRows() {
    double[][] rows = cylinder(100_000);
    ArrayProgram program = ArrayProgram.minimize(new double[] {3, 4, 0}).withRows(rows);
    List<LpIterate> heard = new ArrayList<>();
    LpOptions once =
        LpOptions.defaults().withListener(heard::add).withCancellation(() -> !heard.isEmpty());
    ArraySolution stopped = BICONE.solve(program, once);

    assertThat(stopped.status()).isEqualTo(Status.CANCELLED);
    double worst =
        Arrays.stream(rows)
            .mapToDouble(row -> WholeRows.excess(row, stopped.values()))
            .max()
            .orElseThrow();
    assertThat(stopped.primalError()).isBetween(worst * 0.999, worst * 1.5).isGreaterThan(1e-6);
    assertThat(heard)
        .singleElement()
        .matches(round -> round.primalError() == stopped.primalError());
    assertThat(BICONE.solve(program, LpOptions.defaults().withMaxProjections(2)).status())
        .isEqualTo(Status.ROUND_LIMIT);
    assertThat(BICONE.solve(program, LpOptions.defaults().withTimeLimit(Duration.ZERO)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void noRowsAndCrossedBoundsAreOrdinary() {
    ArrayProgram open = ArrayProgram.minimize(new double[] {1});
    assertThat(BICONE.solve(open).status()).isEqualTo(Status.UNBOUNDED);
    assertThat(BICONE.solve(open.withBounds(2, 3)).values()).containsExactly(2);
    assertThat(BICONE.solve(open.withBounds(3, 2)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void badArraysAreRefusedWithTheirPlace() {
    ArrayProgram program = ArrayProgram.minimize(new double[2]);
    double[][] one = {{1, 2}};
    assertRefused(
        () -> ArrayProgram.nearestTo(new double[] {1, Double.NaN}), "point has NaN as entry 1");
    assertRefused(() -> program.withRows(one), "row 0 has 2 entries, not 3");
    assertRefused(() -> program.withInequalities(one, new double[2]), "right sides has 2 entries");
    assertRefused(
        () -> program.withEqualities(one, new double[] {Double.NaN}), "equality 0 has NaN");
    assertRefused(() -> program.withBounds(Double.NaN, 1), "column 0");
    assertRefused(() -> program.withRows(Cone.ofGenerators(2)), "needs 3");
  }

  private static void assertRefused(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }
}
