package dev.bicone.lp;

import dev.bicone.api.ConeProjector;

/** Solves linear programs and finds nearest points by cone projections. */
@SuppressWarnings("DoNotCallSuggester")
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
    throw new UnsupportedOperationException("not yet solved over " + projector);
  }

  /** Returns the feasible point nearest to {@code point}. The objective plays no part. */
  public NearestPoint nearest(LinearProgram program, double[] point, LpOptions options) {
    throw new UnsupportedOperationException("not yet solved over " + projector);
  }
}
