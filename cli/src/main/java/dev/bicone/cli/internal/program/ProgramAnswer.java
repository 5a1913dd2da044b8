package dev.bicone.cli.internal.program;

import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solution, and the program that names its rows and columns.
 *
 * @param listing present if the program holds only the rows that the answer rests on
 */
record ProgramAnswer(LinearProgram program, Solution solution, @Nullable Listing listing) {
  /**
   * What is known of all the rows of a program that was given as arrays.
   *
   * @param description the line that says what was read
   * @param indices where each listed row is among them
   * @param mostViolated the name of the row that is over its side by the most, if any is
   */
  record Listing(
      String description,
      int rows,
      List<Long> indices,
      int rounds,
      @Nullable String mostViolated,
      double violation) {}
}
