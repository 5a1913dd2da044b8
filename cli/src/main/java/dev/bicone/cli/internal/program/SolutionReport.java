package dev.bicone.cli.internal.program;

import dev.bicone.cli.internal.command.PluginIds;
import dev.bicone.cli.internal.console.Json;
import dev.bicone.cli.internal.console.Phrases;
import dev.bicone.cli.internal.console.TextTable;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import dev.bicone.lp.Solution;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer of {@code lp} or {@code nearest}, for a program or a person. */
record SolutionReport(
    LinearProgram program,
    Solution solution,
    ProgramAnswer.@Nullable Listing listing,
    double seconds) {
  private static final int MOST_LINES = 12;
  private static final int LONGEST_NAME = 60;

  SolutionReport(ProgramAnswer answer, double seconds) {
    this(answer.program(), answer.solution(), answer.listing(), seconds);
  }

  private int allRows() {
    return listing == null ? program.rows() : listing.rows();
  }

  /** Returns the name of what was made least or greatest. */
  String measure() {
    return solution instanceof LpSolution ? "objective" : "distance";
  }

  private double measured() {
    return solution instanceof LpSolution lp
        ? lp.objective()
        : ((NearestPoint) solution).distance();
  }

  private Optional<double[]> ray() {
    return solution instanceof LpSolution lp ? lp.ray() : Optional.empty();
  }

  void write(Json json) throws IOException {
    json.put("status", solution.status().id());
    json.put(measure(), measured());
    json.put("projections", solution.projections());
    json.put("corrections", solution.corrections());
    if (listing != null) {
      json.put("rounds", listing.rounds());
    }
    json.put("solveSeconds", seconds);
    json.put("kernel", solution.kernel().orElse(null));
    json.put("strategy", solution.strategy().orElse(null));
    json.put("partitioner", solution.partitioner().orElse(null));
    json.put("primalError", solution.primalError());
    json.put("dualError", solution.dualError());
    json.put("gap", solution.gap());
    double[] values = solution.values();
    double[] reducedCosts = solution.reducedCosts();
    json.putObjects(
        "columns",
        program.columns(),
        j -> {
          json.put("name", program.columnNames().get(j));
          json.put("value", values[j]);
          json.put("reducedCost", reducedCosts[j]);
        });
    double[] activities = solution.activities();
    double[] duals = solution.duals();
    json.putObjects(
        "rows",
        program.rows(),
        i -> {
          json.put("name", program.rowNames().get(i));
          if (listing != null) {
            json.put("index", listing.indices().get(i).longValue());
          }
          json.put("activity", activities[i]);
          json.put("dual", duals[i]);
        });
    if (solution.farkas().isPresent()) {
      json.put("farkas", solution.farkas().get());
    }
    if (ray().isPresent()) {
      json.put("ray", ray().get());
    }
  }

  /** Prints the verdict and what is not zero in its proof: the first few, or {@code all}. */
  void print(PrintStream out, boolean all) {
    String status = solution.status().id();
    if (solution.farkas().isPresent()) {
      double[] farkas = solution.farkas().get();
      boolean crossed = Arrays.stream(farkas).allMatch(weight -> weight == 0);
      out.println(
          status
              + (crossed
                  ? ": " + crossedBounds()
                  : ": with these weights, the rows sum to one that no point within the bounds"
                      + " can meet"));
      list(out, all, "row", program.rowNames(), "weight", farkas);
    } else if (ray().isPresent()) {
      out.println(status + ": the objective improves for ever along this ray");
      list(out, all, "column", program.columnNames(), "ray", ray().get());
    } else {
      out.println(status + ", " + measure() + " " + TellingDigits.of(measured())[0]);
      list(out, all, "column", program.columnNames(), "value", solution.values());
      list(out, all, "row", program.rowNames(), "dual", solution.duals());
    }
    out.println();
    if (listing != null) {
      out.println(listing.description());
    }
    if (solution.farkas().isEmpty() && allRows() > 0) {
      out.println(mostViolatedRow());
    }
    printTotals(out);
  }

  private String crossedBounds() {
    for (int j = 0; j < program.columns(); j++) {
      if (program.columnLower(j) > program.columnUpper(j)) {
        return crossing("column", program.columnNames().get(j));
      }
    }
    for (int i = 0; i < program.rows(); i++) {
      if (program.rowLower(i) > program.rowUpper(i)) {
        return crossing("row", program.rowNames().get(i));
      }
    }
    return "a lower bound lies above its upper bound";
  }

  private static String crossing(String noun, String name) {
    return "the lower bound of "
        + noun
        + " "
        + Phrases.shortened(name, LONGEST_NAME)
        + " lies above its upper bound";
  }

  private void list(
      PrintStream out, boolean all, String noun, List<String> names, String kind, double[] values) {
    int[] places = new int[values.length];
    int count = 0;
    for (int k = 0; k < values.length; k++) {
      if (values[k] != 0) {
        places[count++] = k;
      }
    }
    double[] shown = new double[all ? count : Math.min(count, MOST_LINES)];
    for (int k = 0; k < shown.length; k++) {
      shown[k] = values[places[k]];
    }
    String[] texts = TellingDigits.of(shown);
    TextTable table = new TextTable("ll").row(noun, kind);
    for (int k = 0; k < shown.length; k++) {
      table.row(Phrases.shortened(names.get(places[k]), LONGEST_NAME), texts[k]);
    }
    if (count > 0) {
      out.println();
      table.print(out, "  ");
      if (count > MOST_LINES && !all) {
        out.println("  ... and " + (count - MOST_LINES) + " more. --all lists them.");
      }
      int others = (noun.equals("row") ? allRows() : values.length) - count;
      if (others > 0) {
        out.println("  (0 for " + Phrases.count(others, "other " + noun) + ")");
      }
    }
  }

  /** The errors are relative, so this says in the model's own units how far off the point is. */
  private String mostViolatedRow() {
    if (listing != null) {
      return violation(listing.mostViolated(), false, listing.violation());
    }
    double[] activities = solution.activities();
    int worst = -1;
    double most = 0;
    for (int i = 0; i < activities.length; i++) {
      double violation =
          Math.max(program.rowLower(i) - activities[i], activities[i] - program.rowUpper(i));
      if (violation > most) {
        most = violation;
        worst = i;
      }
    }
    return worst < 0
        ? violation(null, false, 0)
        : violation(
            program.rowNames().get(worst), activities[worst] < program.rowLower(worst), most);
  }

  private static String violation(@Nullable String row, boolean isShort, double amount) {
    return row == null
        ? "every row is met"
        : "most violated row: "
            + Phrases.shortened(row, LONGEST_NAME)
            + (isShort ? ", short by " : ", over by ")
            + Phrases.number(amount, 3);
  }

  private void printTotals(PrintStream out) {
    String size =
        Phrases.count(allRows(), "row") + ", " + Phrases.count(program.columns(), "column");
    String errors =
        ": primal error "
            + Phrases.number(solution.primalError(), 2)
            + ", dual error "
            + Phrases.number(solution.dualError(), 2)
            + ", gap "
            + Phrases.number(solution.gap(), 2);
    out.println(solution.farkas().isPresent() || ray().isPresent() ? size : size + errors);
    String time =
        Phrases.number(seconds, 3)
            + " s, "
            + (listing == null ? "" : Phrases.count(listing.rounds(), "round") + ", ")
            + Phrases.count(solution.projections(), "projection");
    if (solution.kernel().isPresent() && solution.strategy().isPresent()) {
      PluginIds ran =
          new PluginIds(
              solution.kernel().get(),
              solution.strategy().get(),
              solution.partitioner().orElse(null));
      time += " with " + ran.describe();
    }
    out.println(time);
  }
}
