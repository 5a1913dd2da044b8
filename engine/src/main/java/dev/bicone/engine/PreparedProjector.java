package dev.bicone.engine;

import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.engine.internal.stream.PreparedSolver;
import dev.bicone.engine.internal.stream.SolverHolder;
import java.util.List;

/**
 * One cone, readied by {@link Bicone#prepare} for many calls. They behave as {@link Bicone}'s do,
 * and may come from many threads. Close it after the last has returned.
 */
public final class PreparedProjector extends SolverHolder implements AutoCloseable {
  private final PreparedSolver solver;

  PreparedProjector(PreparedSolver solver) {
    super(solver);
    this.solver = solver;
  }

  /** Returns the point of the cone nearest to {@code point}. */
  public Projection project(double[] point) {
    return project(point, Options.defaults());
  }

  /** Returns the point of the cone nearest to {@code point}, or the best so far at a limit. */
  public Projection project(double[] point, Options options) {
    return projectAll(new double[][] {point}, options).get(0);
  }

  /** Projects each {@code points[k]}. */
  public List<Projection> projectAll(double[][] points) {
    return projectAll(points, Options.defaults());
  }

  /** Projects each {@code points[k]}. They share the options' time limit and warm start. */
  public List<Projection> projectAll(double[][] points, Options options) {
    return solver.project(points, options);
  }

  /** Frees what the kernel holds for the cone. Answers stay valid. */
  @Override
  public void close() {
    solver.close();
  }
}
