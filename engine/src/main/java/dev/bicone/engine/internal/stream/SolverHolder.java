package dev.bicone.engine.internal.stream;

/** The base of a prepared projector, through which {@link PreparedSolver#of} reaches its solver. */
public abstract class SolverHolder {
  final PreparedSolver solver;

  protected SolverHolder(PreparedSolver solver) {
    this.solver = solver;
  }
}
