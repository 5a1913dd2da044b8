package dev.bicone.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.Installed;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpSolution;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CombinationsTest {
  static Stream<Arguments> combinations() {
    return Installed.kernelsWith(Installed.STRATEGIES);
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void everyKernelAndStrategyProvesEachStatus(String kernel, String strategy) {
    try (Bicone bicone = Installed.bicone(kernel, strategy)) {
      List<LinearProgram> programs =
          List.of(
              SeededPrograms.dense(3, 6, 40),
              SeededPrograms.random(1, 20, true, true),
              SeededPrograms.random(1, 20, false, true),
              SeededPrograms.dense(3, 6, 4));
      List<LpSolution> solutions = programs.stream().map(bicone::solve).toList();

      assertThat(solutions)
          .extracting(LpSolution::status)
          .containsExactly(Status.OPTIMAL, Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
      for (int k = 0; k < programs.size(); k++) {
        new Claims(programs.get(k)).verify(solutions.get(k));
        assertThat(solutions.get(k).kernel()).contains(kernel);
        assertThat(solutions.get(k).strategy()).contains(strategy);
      }
    }
  }
}
