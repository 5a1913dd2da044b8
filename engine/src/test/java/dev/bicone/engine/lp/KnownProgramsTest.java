package dev.bicone.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import dev.bicone.lp.ProgramBuilder;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose answers are known in closed form. */
class KnownProgramsTest {
  @AutoClose private static final Bicone BICONE = Bicone.builder().kernel("ejml").build();

  private final ProgramBuilder model = LinearProgram.builder();

  private LinearProgram workshop(double money, double goods) {
    int chairs = model.maximize().addColumn("chairs", 3 * money);
    int tables = model.addColumn("tables", 7 * money, 0, 4 * goods);
    model.row("wood").plus(1, chairs).plus(2, tables).atMost(14 * goods);
    return model.build();
  }

  @Test
  void aMaximumHasTheSignsOfItsPrices() {
    LpSolution plan = BICONE.solve(workshop(1, 1));

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.objective()).isCloseTo(46, within(1e-12));
    assertThat(plan.value("chairs")).isCloseTo(6, within(1e-12));
    assertThat(plan.activities()).containsExactly(new double[] {14}, within(1e-12));
    assertThat(plan.dual("wood")).isCloseTo(3, within(1e-12));
    assertThat(plan.reducedCosts()).containsExactly(new double[] {0, 1}, within(1e-12));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plan.value("stools"))
        .withMessageContaining("stools");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1e-12, 1e12, 1e100})
  void unitsDoNotMatter(double unit) {
    LpSolution plan = BICONE.solve(workshop(unit, unit));

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.value("tables")).isCloseTo(4 * unit, withinPercentage(1e-7));
    assertThat(plan.dual("wood")).isCloseTo(3 * unit, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-8})
  void aWedgeThatOpensFarAwayIsFeasible(double angle) {
    int x = model.addColumn("x", 0);
    int y = model.addColumn("y", 1);
    model.row("above").plus(1, x).plus(-1, y).atLeast(1);
    model.row("below").plus(1, x).plus(-1 - angle, y).atMost(0);
    LpSolution solution = BICONE.solve(model.build());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(1 / angle, withinPercentage(1e-5));
  }

  @Test
  void aTinyCostAlongALongEdgeIsFollowed() {
    int x = model.addColumn("x", 1);
    int y = model.addColumn("y", -1 - 1e-10, 0, 1e9);
    model.row("ahead").plus(1, x).plus(-1, y).atLeast(1);
    LpSolution solution = BICONE.solve(model.build());

    assertThat(solution.value("y")).isCloseTo(1e9, within(1.0));
    assertThat(solution.objective()).isCloseTo(0.9, within(1e-6));
  }

  @Test
  void kleeAndMintysCubeIsSolved() {
    int n = 15;
    for (int i = 0; i < n; i++) {
      model.maximize().addColumn("x" + i, Math.pow(2, n - 1 - i));
      int row = model.row("r" + i).plus(1, i).atMost(Math.pow(5, i + 1));
      for (int j = 0; j < i; j++) {
        model.addEntry(row, j, Math.pow(2, i - j + 1));
      }
    }
    LpSolution solution = BICONE.solve(model.build());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(Math.pow(5, n), withinPercentage(1e-7));
  }

  @Test
  void thousandsOfColumnsWithDependentRowsAreSolved() {
    LpSolution solution = BICONE.solve(SeededPrograms.assignment(70));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(9 * 70, within(1e-6));
  }

  @Test
  void oneLongStepSolvesADenseProgram() {
    LinearProgram program = SeededPrograms.dense(1, 30, 400);
    LpSolution solution =
        BICONE.solve(program, LpOptions.defaults().withStep(1e5).withMaxProjections(1));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.projections()).isEqualTo(1);
    new Claims(program).verify(solution);
  }

  @Test
  void aWideDenseProgramTakesAMiddleStepUnlessProjectionsAreCounted() {
    LinearProgram program = SeededPrograms.dense(1, 450, 1300);
    LpSolution stepped = BICONE.solve(program);
    LpSolution counted = BICONE.solve(program, LpOptions.defaults().withMaxProjections(1));

    assertThat(stepped.status()).isEqualTo(Status.OPTIMAL);
    assertThat(stepped.projections()).isEqualTo(2);
    assertThat(counted.status()).isEqualTo(Status.OPTIMAL);
    assertThat(stepped.values()).containsExactly(counted.values(), within(1e-11));
    new Claims(program).verify(stepped);
  }

  @Test
  void programsWithNothingInThemAreOrdinary() {
    assertThat(BICONE.solve(model.constant(2).build()).objective()).isEqualTo(2);
    model.addColumn("x", -1);
    assertThat(BICONE.solve(model.build()).ray().orElseThrow()[0]).isPositive();
    model.row("impossible").atLeast(1);
    assertThat(BICONE.solve(model.build()).farkas().orElseThrow()[0]).isPositive();
  }

  @Test
  void crossedBoundsAreInfeasible() {
    int x = model.addColumn("x", 1, 2, 1);
    model.row("r").plus(1, x).atMost(5);

    assertThat(BICONE.solve(model.build()).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(BICONE.nearest(model.build(), new double[1]).farkas().orElseThrow())
        .containsExactly(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1, 1e9})
  void aVertexPushedAlongItsNormalsComesBack(double push) {
    NearestPoint nearest = BICONE.nearest(workshop(1, 1), new double[] {6 + push, 4 + 3 * push});

    assertThat(nearest.status()).isEqualTo(Status.OPTIMAL);
    assertThat(nearest.values()).containsExactly(new double[] {6, 4}, within(1e-12));
    assertThat(nearest.dual("wood")).isCloseTo(-push, within(1e-12 * (1 + push)));
  }

  @Test
  void aBadPointIsRefused() {
    LinearProgram program = workshop(1, 1);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> BICONE.nearest(program, new double[3]))
        .withMessageContaining("3 entries");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BICONE.nearest(program, new double[] {0, Double.NaN}))
        .withMessageContaining("NaN");
  }
}
