package dev.bicone.lp.internal.search;

import dev.bicone.api.Status;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import dev.bicone.lp.Solution;
import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.model.VectorArithmetic;
import dev.bicone.lp.internal.search.LimitedProjector.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An outcome in the terms of the program that was posed. It keeps none of its entries alive. */
abstract class CheckedSolution implements Solution {
  private final List<String> rowNames;
  private final List<String> columnNames;
  private final int rows;
  private final Status status;
  final OptimalityErrors evidence;
  private final double @Nullable [] certificate;
  private final double[] multipliers;
  private final int projections;
  private final int corrections;
  private final Optional<String> kernel;
  private final Optional<String> strategy;
  private final Optional<String> partitioner;

  private CheckedSolution(
      ProgramSearch program, SearchResult outcome, LimitedProjector run, double sense) {
    rowNames = program.rowNames();
    columnNames = program.columnNames();
    rows = program.polyhedron().rows();
    status = outcome.status;
    evidence = outcome.estimate.original();
    certificate = outcome.certificate;
    multipliers = VectorArithmetic.times(sense, evidence.y);
    projections = run.projections();
    corrections = run.corrections();
    kernel = run.last().map(Summary::kernel);
    strategy = run.last().map(Summary::strategy);
    partitioner = run.last().flatMap(Summary::partitioner);
  }

  final Optional<double[]> certificate(Status proven) {
    return Optional.ofNullable(status() == proven ? certificate : null).map(double[]::clone);
  }

  private static int find(List<String> names, String kind, String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("there is no " + kind + " called " + name);
    }
    return index;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double[] values() {
    return VectorArithmetic.times(1, evidence.x);
  }

  @Override
  public double value(String column) {
    return evidence.x[find(columnNames, "column", column)] + 0.0;
  }

  @Override
  public double[] activities() {
    return Arrays.copyOf(evidence.activities.values, rows);
  }

  @Override
  public double[] duals() {
    return Arrays.copyOf(multipliers, rows);
  }

  @Override
  public double dual(String row) {
    return multipliers[find(rowNames, "row", row)];
  }

  @Override
  public double[] reducedCosts() {
    return Arrays.copyOfRange(multipliers, rows, multipliers.length);
  }

  @Override
  public double primalError() {
    return evidence.primalError;
  }

  @Override
  public double dualError() {
    return evidence.dualError;
  }

  @Override
  public double gap() {
    return evidence.gap;
  }

  @Override
  public Optional<double[]> farkas() {
    return certificate(Status.INFEASIBLE);
  }

  @Override
  public int projections() {
    return projections;
  }

  @Override
  public int corrections() {
    return corrections;
  }

  @Override
  public Optional<String> kernel() {
    return kernel;
  }

  @Override
  public Optional<String> strategy() {
    return strategy;
  }

  @Override
  public Optional<String> partitioner() {
    return partitioner;
  }

  /** The answer to a linear program, which was minimised after multiplying it by a sense. */
  static final class Optimum extends CheckedSolution implements LpSolution {
    private final double sense;

    Optimum(ProgramSearch program, SearchResult outcome, LimitedProjector run, double sense) {
      super(program, outcome, run, sense);
      this.sense = sense;
    }

    @Override
    public double objective() {
      return sense * evidence.objective + 0.0;
    }

    @Override
    public double dualObjective() {
      return sense * evidence.dualObjective + 0.0;
    }

    @Override
    public Optional<double[]> ray() {
      return certificate(Status.UNBOUNDED);
    }

    @Override
    public String toString() {
      return status().id() + ", objective " + objective();
    }
  }

  /** The answer to a search for the nearest point. */
  static final class Nearest extends CheckedSolution implements NearestPoint {
    Nearest(ProgramSearch program, SearchResult outcome, LimitedProjector run) {
      super(program, outcome, run, 1);
    }

    @Override
    public double distance() {
      return evidence.objective;
    }

    @Override
    public String toString() {
      return status().id() + ", distance " + distance();
    }
  }
}
