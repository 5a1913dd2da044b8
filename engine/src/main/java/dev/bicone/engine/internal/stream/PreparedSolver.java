package dev.bicone.engine.internal.stream;

import dev.bicone.api.Cone;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.commons.WorkerPool;
import dev.bicone.engine.internal.Assembly;
import dev.bicone.engine.internal.Call;
import dev.bicone.engine.internal.ConeSolver;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The solver behind a prepared projector, with what a call to it needs. */
public final class PreparedSolver {
  private final Assembly assembly;
  private final Cone cone;
  private final ConeSolver solver;
  private final Call.Purpose purpose;
  private final AtomicBoolean closed = new AtomicBoolean();

  public PreparedSolver(Assembly assembly, Cone cone, ConeSolver solver, Call.Purpose purpose) {
    this.assembly = assembly;
    this.cone = cone;
    this.solver = solver;
    this.purpose = purpose;
  }

  public static PreparedSolver of(SolverHolder projector) {
    return projector.solver;
  }

  public List<Projection> project(double[][] points, Options options) {
    requireOpen();
    return solver.solve(assembly.begin(cone, points, options, purpose));
  }

  /**
   * Projects points without copying them, for a caller who is done with the answers before it
   * changes the points. With few generators, the copy would be a tenth of the time.
   *
   * @param parallel false keeps the work on this thread, for a caller with a batch on each
   */
  public List<Projection> projectLent(double[][] points, Options options, boolean parallel) {
    requireOpen();
    WorkerPool pool = parallel ? assembly.pool() : new WorkerPool(1);
    return solver.solve(Call.onLentPoints(pool, cone.dimension(), points, options, purpose));
  }

  private void requireOpen() {
    if (closed.get()) {
      throw new IllegalStateException("this projector is closed");
    }
  }

  public void close() {
    if (!closed.getAndSet(true)) {
      solver.close();
    }
  }
}
