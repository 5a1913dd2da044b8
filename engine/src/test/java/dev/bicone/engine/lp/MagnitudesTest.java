package dev.bicone.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import dev.bicone.lp.ProgramBuilder;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;

/** Large, exact numbers change no answer. The truth is that of exact rational arithmetic. */
class MagnitudesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Bicone BICONE = Bicone.builder().kernel("ejml").threads(1).build();

  @AfterContainer
  static void close() {
    BICONE.close();
  }

  private static LinearProgram small(int seed) {
    Random random = new Random(seed);
    return SeededPrograms.random(
        random.nextLong(), 2 + random.nextInt(9), random.nextInt(4) > 0, random.nextInt(3) > 0);
  }

  /** Returns a whole origin of about so many digits for most columns, and 0 for the others. */
  private static double[] origin(int seed, int columns, int digits) {
    return new Random(seed)
        .ints(columns, 0, 3)
        .mapToDouble(k -> k == 0 ? 0 : 17 * Math.pow(10, digits - 1))
        .toArray();
  }

  /** A fractional vertex far from the origin is rounded, and its objective with it. */
  private static void assertSolves(LinearProgram program, boolean vertex, double rounding) {
    ExactOptimum truth = ExactOptimum.of(program);
    LpSolution solution = BICONE.solve(program, LpOptions.defaults().withVertex(vertex));

    assertThat(solution.status()).isEqualTo(truth.status());
    if (truth.status() == Status.OPTIMAL) {
      assertThat(solution.objective())
          .isCloseTo(
              truth.objective(), within(rounding + 1e-8 * (1 + Math.abs(truth.objective()))));
    }
  }

  @Property(tries = 200, seed = "1")
  void theOriginDoesNotMatter(
      @ForAll int seed, @ForAll @IntRange(min = 6, max = 12) int digits, @ForAll boolean vertex) {
    LinearProgram program = small(seed);
    LinearProgram shifted =
        SeededPrograms.shifted(program, origin(seed, program.columns(), digits));

    assertSolves(shifted, vertex, 1e-14 * Math.pow(10, digits));
    assertSolves(
        SeededPrograms.withRowsRescaled(shifted, seed, 40), vertex, 1e-14 * Math.pow(10, digits));
  }

  @Property(tries = 200, seed = "2")
  void idleBoundsDoNotMatter(
      @ForAll int seed, @ForAll @IntRange(min = 9, max = 28) int digits, @ForAll boolean vertex) {
    LinearProgram program = small(seed);
    LinearProgram boxed = SeededPrograms.boxed(program, Math.pow(10, digits));

    assertSolves(
        ExactOptimum.of(program).status() == Status.UNBOUNDED ? program : boxed, vertex, 0);
  }

  @Property(tries = 200, seed = "3")
  void theRowsUnitsDoNotMatter(@ForAll int seed, @ForAll boolean vertex) {
    assertSolves(SeededPrograms.withRowsRescaled(small(seed), seed, 60), vertex, 0);
  }

  @Property(tries = 200, seed = "4")
  void aNearestPointMovesWithTheOrigin(
      @ForAll int seed, @ForAll @IntRange(min = 6, max = 12) int digits) {
    LinearProgram program = small(seed);
    double[] target = new Random(seed).ints(program.columns(), -9, 10).asDoubleStream().toArray();
    double[] origin = origin(seed, target.length, digits);
    NearestPoint plain = BICONE.nearest(program, target);
    NearestPoint moved =
        BICONE.nearest(
            SeededPrograms.withRowsRescaled(
                SeededPrograms.boxed(SeededPrograms.shifted(program, origin), 1e18), seed, 40),
            IntStream.range(0, target.length).mapToDouble(j -> target[j] + origin[j]).toArray());

    boolean isEmpty = ExactOptimum.of(program).status() == Status.INFEASIBLE;
    assertThat(moved.status()).isEqualTo(isEmpty ? Status.INFEASIBLE : Status.OPTIMAL);
    new Claims(program).verify(plain, target);
    for (int j = 0; j < target.length && !isEmpty; j++) {
      assertThat(moved.values()[j] - origin[j])
          .isCloseTo(plain.values()[j], within(1e-8 + 1e-14 * Math.pow(10, digits)));
    }
  }

  @Property(tries = 200, seed = "5")
  void aNearestPointIsProvenWhateverTheColumnsUnits(@ForAll int seed) {
    LinearProgram program = small(seed);
    LinearProgram rescaled = SeededPrograms.rescaled(program, seed, 5);
    double[] target = new Random(seed).doubles(program.columns(), -9, 9).toArray();
    NearestPoint nearest = BICONE.nearest(rescaled, target);

    boolean isEmpty = ExactOptimum.of(program).status() == Status.INFEASIBLE;
    assertThat(nearest.status()).isEqualTo(isEmpty ? Status.INFEASIBLE : Status.OPTIMAL);
    new Claims(rescaled).verify(nearest, target);
  }

  @Property(tries = 1500, seed = "11")
  void dataOfVeryDifferentSizesGetTheTrueAnswerOrNone(
      @ForAll long seed, @ForAll boolean wildEntries, @ForAll boolean vertex) {
    LinearProgram program = SeededPrograms.spread(seed, 30, 30, wildEntries ? 15 : 0);
    ExactOptimum truth = ExactOptimum.of(program);
    LpSolution solution = BICONE.solve(program, LpOptions.defaults().withVertex(vertex));
    assertThat(solution.status()).isIn(truth.status(), Status.INACCURATE);
    if (solution.status() == Status.OPTIMAL) {
      assertThat(solution.objective())
          .isCloseTo(truth.objective(), within(1e-6 * (1 + Math.abs(truth.objective()))));
    }
  }

  @Property(seed = "12")
  void aTinyCostCountsAlongALongEdge(
      @ForAll @IntRange(min = 10, max = 40) int digits,
      @ForAll boolean endless,
      @ForAll boolean vertex) {
    ProgramBuilder model = LinearProgram.builder();
    int dear = model.addColumn("dear", 1);
    int other = model.addColumn("other", 2);
    int tiny =
        model.addColumn(
            "tiny", -Math.pow(10, -digits), 0, endless ? INFINITY : Math.pow(10, digits));
    model.row("need").plus(1, dear).plus(1, other).atLeast(1);
    model.row("idle").plus(1, dear).plus(1, other).plus(-1, tiny).atMost(5);
    assertSolves(model.build(), vertex, 0);
  }

  @Property(seed = "13")
  void aRowIsNotMissedByTheWholeOfItsTinyTerms(@ForAll boolean vertex) {
    ProgramBuilder model = LinearProgram.builder();
    int x = model.addColumn("x", 0, 0, 8);
    int y = model.addColumn("y", -1, 0, 1);
    model.row("none").plus(4000, x).plus(3e-6, y).atMost(0);
    model.row("few").plus(-6e-5, x).plus(20000, y).atMost(4);
    model.row("half").plus(1, x).plus(-2, y).atMost(0);
    assertSolves(model.build(), vertex, 0);
  }

  @Property(seed = "14")
  void aSideThatIsRoundingBesideTheOthersContradictsNothing(@ForAll boolean vertex) {
    ProgramBuilder model = LinearProgram.builder();
    int x = model.addColumn("x", 1);
    int y = model.addColumn("y", 1);
    int z = model.addColumn("z", -1);
    model.row("none").plus(1, x).plus(1, y).atMost(0.3 - 0.1 - 0.2);
    model.row("some").plus(1, x).plus(1, z).between(3, 4);
    model.row("more").plus(1, y).plus(2, z).atLeast(5);
    LpSolution solution = BICONE.solve(model.build(), LpOptions.defaults().withVertex(vertex));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.values()).containsExactly(0, 0, 4);
  }

  private static LinearProgram deadline(double origin, double mostLate) {
    ProgramBuilder model = LinearProgram.builder();
    int start = model.addColumn("start", 0, origin, INFINITY);
    int finish = model.addColumn("finish", 0);
    int late = model.addColumn("late", 1, 0, mostLate);
    model.row("takes").plus(1, finish).plus(-1, start).atLeast(60);
    model.row("due").plus(1, finish).plus(-1, late).atMost(origin);
    return model.build();
  }

  @Example
  void aMinuteCountsInMillisecondsSince1970() {
    assertThat(BICONE.solve(deadline(1.7e12, 5)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(BICONE.nearest(deadline(1.7e12, 59), new double[3]).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(BICONE.solve(deadline(1.7e12, 60)).values())
        .containsExactly(1.7e12, 1.7e12 + 60, 60);
  }

  @Property(seed = "6")
  void oneShortIsInfeasible(@ForAll @IntRange(max = 15) int digits, @ForAll boolean vertex) {
    ProgramBuilder model = LinearProgram.builder();
    int x = model.addColumn("x", 1);
    int y = model.addColumn("y", 0);
    model.row("need").plus(1, x).plus(1, y).atLeast(Math.pow(10, digits) + 1);
    model.row("have").plus(1, x).plus(1, y).atMost(Math.pow(10, digits));

    assertSolves(model.build(), vertex, 0);
  }

  @Property(seed = "7")
  void aPointFarAwayHidesNoContradiction(
      @ForAll @IntRange(min = 9, max = 30) int digits, @ForAll boolean vertex) {
    double far = Math.pow(10, digits);
    ProgramBuilder model = LinearProgram.builder().maximize();
    int x = model.addColumn("x", 1, 0, far);
    int y = model.addColumn("y", 1, 0, far);
    model.row("ahead").plus(3, x).plus(-3, y).atLeast(1);
    model.row("behind").plus(1, x).plus(-1, y).atMost(0);

    assertSolves(model.build(), vertex, 0);
    assertThat(BICONE.nearest(model.build(), new double[] {far, far}).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Property(seed = "8")
  void aSmallDifferenceOfLargeCostsCounts(
      @ForAll @IntRange(min = 6, max = 14) int digits, @ForAll boolean vertex) {
    ProgramBuilder model = LinearProgram.builder();
    int dear = model.addColumn("dear", Math.pow(10, digits) + 1);
    int cheap = model.addColumn("cheap", Math.pow(10, digits));
    model.row("one").plus(1, dear).plus(1, cheap).equalTo(1);

    assertThat(BICONE.solve(model.build(), LpOptions.defaults().withVertex(vertex)).values())
        .containsExactly(new double[] {0, 1}, within(1e-9));
  }

  /**
   * Data that were typed with few digits are feasible within the tolerance, or proven not to be.
   */
  @Property(seed = "9")
  void aSlightContradictionHasAProvenStatus(@ForAll @IntRange(min = 5, max = 16) int digits) {
    double third = Math.floor(Math.pow(10, digits) / 3) / Math.pow(10, digits);
    ProgramBuilder model = LinearProgram.builder();
    int whole = model.addRow("whole", 1, 1);
    for (int j = 0; j < 3; j++) {
      model.addEntry(whole, model.addColumn("x" + j, j, 0, third), 1);
    }
    Status status = BICONE.solve(model.build()).status();

    assertThat(status)
        .isIn(
            digits <= 9 ? Status.INFEASIBLE : Status.OPTIMAL,
            digits < 9 ? Status.INFEASIBLE : Status.OPTIMAL);
  }

  /**
   * The best polynomial to t ^ (d + 1) on [0, 1] errs by 2 / 4 ^ (d + 1), at Chebyshev's points.
   */
  @Property(seed = "10")
  void aMinimaxFitInMonomialsIsProven(@ForAll @IntRange(min = 7, max = 13) int degree) {
    ProgramBuilder model = LinearProgram.builder();
    for (int k = 0; k <= degree; k++) {
      model.addFreeColumn("c" + k, 0);
    }
    int error = model.addFreeColumn("error", 1);
    int samples = 10 * (degree + 1);
    for (int i = 0; i <= samples; i++) {
      double t = (1 - Math.cos(Math.PI * i / samples)) / 2;
      for (int sign = -1; sign <= 1; sign += 2) {
        ProgramBuilder.Row row = model.row(i + " " + sign).plus(-1, error);
        for (int k = 0; k <= degree; k++) {
          row.plus(sign * Math.pow(t, k), k);
        }
        row.atMost(sign * Math.pow(t, degree + 1));
      }
    }
    LpSolution fit = BICONE.solve(model.build());

    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.objective()).isCloseTo(2 / Math.pow(4, degree + 1), within(1e-12));
  }
}
