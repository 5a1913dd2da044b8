package dev.bicone.lp;

import dev.bicone.api.ConeProjector;
import dev.bicone.commons.Vectors;
import dev.bicone.lp.internal.search.ProgramSearch;
import java.util.Arrays;

/**
 * Solves linear programs, and finds nearest points of polyhedra, by cone projections.
 *
 * <p>Projecting a long enough step along the cost onto the feasible set solves a linear program
 * (Nurminski), and that projection is one onto a cone with one more dimension. Simplex pivots then
 * take the projected point to an exact vertex, whose primal and dual values must prove each other
 * on the original program. No status rests on the projector's word.
 */
public final class LpSolver {
  private final ConeProjector projector;

  private LpSolver(ConeProjector projector) {
    this.projector = projector;
  }

  /** Returns a solver that is as safe for many threads as its projector. */
  public static LpSolver over(ConeProjector projector) {
    return new LpSolver(projector);
  }

  /** Solves a program. Infeasible and unbounded ones are results, not errors. */
  public LpSolution solve(LinearProgram program, LpOptions options) {
    double[] costs = new double[program.columns()];
    Arrays.setAll(costs, program::cost);
    return search(program, options).optimum(costs, program.constant(), program.isMaximized());
  }

  /**
   * Returns the feasible point nearest to {@code point}. The objective plays no part.
   *
   * @throws IllegalArgumentException if the point is not finite, or has not one entry a column
   */
  public NearestPoint nearest(LinearProgram program, double[] point, LpOptions options) {
    if (point.length != program.columns()) {
      throw new IllegalArgumentException(
          "the point has "
              + point.length
              + " entries, but the program has "
              + program.columns()
              + " columns");
    }
    if (!Double.isFinite(Vectors.length(point))) {
      throw Vectors.notFinite("the point", point, null);
    }
    return search(program, options).nearestTo(point.clone());
  }

  private ProgramSearch search(LinearProgram program, LpOptions options) {
    return new ProgramSearch(
        program.polyhedron(), program.rowNames(), program.columnNames(), projector, options);
  }
}
