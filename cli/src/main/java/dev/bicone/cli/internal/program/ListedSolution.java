package dev.bicone.cli.internal.program;

import dev.bicone.api.Status;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.arrays.ArrayAnswer;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import dev.bicone.lp.ProgramBuilder;
import dev.bicone.lp.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The answer to a program of arrays, as that of a model with only the rows that it rests on. */
abstract class ListedSolution implements Solution {
  final ArrayAnswer answer;
  private final LinearProgram program;
  private final List<ArrayAnswer.Row> rows;

  private ListedSolution(ArrayAnswer answer, LinearProgram program, List<ArrayAnswer.Row> rows) {
    this.answer = answer;
    this.program = program;
    this.rows = rows;
  }

  /**
   * Names the answer's rows and columns.
   *
   * @param rowNames one for each of all the rows, or none
   */
  static ProgramAnswer of(
      ArrayAnswer answer,
      boolean nearest,
      List<String> columns,
      List<String> rowNames,
      int allRows,
      String description) {
    ProgramBuilder model = LinearProgram.builder();
    Set<String> taken = new HashSet<>();
    int count = answer.values().length;
    for (int j = 0; j < count; j++) {
      model.addFreeColumn(unique(name(columns, j, "x"), j, taken), 0);
    }
    taken.clear();
    List<ArrayAnswer.Row> listed = new ArrayList<>();
    List<Long> indices = new ArrayList<>();
    String mostViolated = null;
    for (ArrayAnswer.Row row : answer.rows()) {
      String name = unique(name(rowNames, (int) row.id(), ""), row.id(), taken);
      if (row.dual() != 0 || row.weight() != 0) {
        model.addRow(name, Double.NEGATIVE_INFINITY, row.side());
        listed.add(row);
        indices.add(row.id());
      }
      mostViolated = row.isMostViolated() ? name : mostViolated;
    }
    LinearProgram program = model.build();
    return new ProgramAnswer(
        program,
        nearest ? new Nearest(answer, program, listed) : new Optimum(answer, program, listed),
        new ProgramAnswer.Listing(
            description, allRows, indices, answer.rounds(), mostViolated, answer.violation()));
  }

  private static String name(List<String> names, int index, String prefix) {
    return names.isEmpty() || names.get(index).isEmpty() ? prefix + index : names.get(index);
  }

  /** A table may repeat a label, but a model may not. */
  private static String unique(String name, long index, Set<String> taken) {
    String unique = name;
    while (!taken.add(unique)) {
      unique += " #" + index;
    }
    return unique;
  }

  private double[] ofRows(ToDoubleFunction<ArrayAnswer.Row> figure) {
    return rows.stream().mapToDouble(figure).toArray();
  }

  private Optional<Solution> projected() {
    return Optional.ofNullable(answer.effort().projected());
  }

  @Override
  public Status status() {
    return answer.status();
  }

  @Override
  public double[] values() {
    return answer.values();
  }

  @Override
  public double value(String column) {
    return values()[program.columnNames().indexOf(column)];
  }

  @Override
  public double[] activities() {
    return ofRows(ArrayAnswer.Row::activity);
  }

  @Override
  public double[] duals() {
    return ofRows(ArrayAnswer.Row::dual);
  }

  @Override
  public double dual(String row) {
    return duals()[program.rowNames().indexOf(row)];
  }

  @Override
  public double[] reducedCosts() {
    return answer.reducedCosts();
  }

  @Override
  public double primalError() {
    return answer.primalError();
  }

  @Override
  public double dualError() {
    return answer.dualError();
  }

  @Override
  public double gap() {
    return answer.gap();
  }

  @Override
  public Optional<double[]> farkas() {
    return answer.farkas().map(unused -> ofRows(ArrayAnswer.Row::weight));
  }

  @Override
  public int projections() {
    return answer.effort().projections();
  }

  @Override
  public int corrections() {
    return answer.effort().corrections();
  }

  @Override
  public Optional<String> kernel() {
    return projected().flatMap(Solution::kernel);
  }

  @Override
  public Optional<String> strategy() {
    return projected().flatMap(Solution::strategy);
  }

  @Override
  public Optional<String> partitioner() {
    return projected().flatMap(Solution::partitioner);
  }

  private static final class Optimum extends ListedSolution implements LpSolution {
    Optimum(ArrayAnswer answer, LinearProgram program, List<ArrayAnswer.Row> rows) {
      super(answer, program, rows);
    }

    @Override
    public double objective() {
      return answer.objective();
    }

    /** The columns are free, so only the rows bound the objective. */
    @Override
    public double dualObjective() {
      return Vectors.dot(duals(), super.ofRows(ArrayAnswer.Row::side));
    }

    @Override
    public Optional<double[]> ray() {
      return answer.ray();
    }
  }

  private static final class Nearest extends ListedSolution implements NearestPoint {
    Nearest(ArrayAnswer answer, LinearProgram program, List<ArrayAnswer.Row> rows) {
      super(answer, program, rows);
    }

    @Override
    public double distance() {
      return answer.objective();
    }
  }
}
