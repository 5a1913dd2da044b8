package dev.bicone.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpSolution;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** Seeded programs, each checked by its own proof, and small ones against ojAlgo's simplex. */
class RandomProgramsTest {

  @AutoClose private static final Bicone BICONE = Bicone.builder().kernel("ejml").build();

  @Test
  void agreesWithTheSimplexMethodInAnyUnits() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram program =
          SeededPrograms.random(seed, 2 + seed % 13, seed % 4 > 0, seed % 3 > 0);
      Optimisation.Result simplex = simplex(program);
      Status expected = status(simplex.getState());
      seen.add(expected);
      for (LinearProgram posed :
          new LinearProgram[] {program, SeededPrograms.rescaled(program, seed, 5)}) {
        LpSolution solution = BICONE.solve(posed);
        assertThat(solution.status()).as("seed %d", seed).isEqualTo(expected);
        new Claims(posed).verify(solution);
        if (expected == Status.OPTIMAL) {
          assertThat(solution.objective() - program.constant())
              .as("seed %d", seed)
              .isCloseTo(simplex.getValue(), within(1e-7 * (1 + Math.abs(simplex.getValue()))));
        }
      }
    }
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @ParameterizedTest
  @CsvSource({"true, true, OPTIMAL", "false, true, INFEASIBLE", "true, false, UNBOUNDED"})
  void provesProgramsThatNeedTheSparseMethod(boolean feasible, boolean bounded, Status expected) {
    for (int seed = 0; seed < 4; seed++) {
      LinearProgram program =
          SeededPrograms.rescaled(SeededPrograms.random(seed, 300, feasible, bounded), seed, 3);
      LpSolution solution = BICONE.solve(program);

      assertThat(solution.status()).as("seed %d", seed).isEqualTo(expected);
      new Claims(program).verify(solution);
    }
  }

  @Test
  void provesNearestPointsFromNearAndFar() {
    for (int seed = 0; seed < 150; seed++) {
      LinearProgram program =
          SeededPrograms.random(seed, seed % 50 == 49 ? 300 : 2 + seed % 13, seed % 4 > 0, true);
      double distance = Math.pow(10, seed % 5);
      double[] target = new Random(seed).doubles(program.columns(), -distance, distance).toArray();

      assertThat(BICONE.nearest(program, target))
          .as("seed %d", seed)
          .satisfies(nearest -> new Claims(program).verify(nearest, target));
    }
  }

  private static Status status(Optimisation.State state) {
    return state.isOptimal() ? Status.OPTIMAL : Status.valueOf(state.name());
  }

  private static Optimisation.Result simplex(LinearProgram program) {
    Optimisation.Result anyPoint = simplex(program, 0);
    return anyPoint.getState().isFeasible() ? simplex(program, 1) : anyPoint;
  }

  private static Optimisation.Result simplex(LinearProgram program, double weight) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int j = 0; j < program.columns(); j++) {
      bound(
          model.addVariable().weight(weight * program.cost(j)),
          program.columnLower(j),
          program.columnUpper(j));
    }
    for (int i = 0; i < program.rows(); i++) {
      Expression row = model.addExpression();
      program.forEachEntry(i, (j, value) -> row.set(j, value));
      bound(row, program.rowLower(i), program.rowUpper(i));
    }
    return program.isMaximized() ? model.maximise() : model.minimise();
  }

  private static void bound(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }
}
