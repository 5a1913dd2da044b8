package dev.bicone.formats;

import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.Solution;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out a program's solution as one table: its columns, and then its rows. */
final class SolutionWriter {
  private SolutionWriter() {}

  static void write(LinearProgram program, Solution solution, RowWriter table)
      throws FormatException {
    double[] farkas = solution.farkas().orElse(null);
    double[] ray = solution instanceof LpSolution solved ? solved.ray().orElse(null) : null;
    boolean proved = farkas != null || ray != null;
    Object[] header = {"kind", "name", "value", "dual", farkas != null ? "farkas" : "ray"};
    table.write(Arrays.copyOf(header, proved ? header.length : header.length - 1));
    write(
        table,
        "column",
        program.columnNames(),
        solution.values(),
        solution.reducedCosts(),
        proved,
        ray);
    write(
        table, "row", program.rowNames(), solution.activities(), solution.duals(), proved, farkas);
  }

  private static void write(
      RowWriter table,
      String kind,
      List<String> names,
      double[] values,
      double[] duals,
      boolean proved,
      double @Nullable [] proof)
      throws FormatException {
    for (int k = 0; k < names.size(); k++) {
      if (proved) {
        table.write(kind, names.get(k), values[k], duals[k], proof == null ? null : proof[k]);
      } else {
        table.write(kind, names.get(k), values[k], duals[k]);
      }
    }
  }
}
