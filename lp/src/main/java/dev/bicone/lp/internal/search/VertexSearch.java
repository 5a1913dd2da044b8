package dev.bicone.lp.internal.search;

import dev.bicone.api.Status;
import dev.bicone.lp.internal.model.JudgedPoint;
import dev.bicone.lp.internal.model.Objective;
import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.model.Polyhedron;
import dev.bicone.lp.internal.model.WorkingModel;
import dev.bicone.lp.internal.simplex.SimplexFinish;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Runs the simplex finish from a projected point. It works on the program as it was posed, so
 * nothing that presolve has rounded can reach the answer.
 */
final class VertexSearch {
  /** A tall program is first tried on this many rows for each column, nearest first. */
  private static final double NEAR_ROWS = 1.25;

  private static final int SPARE_ROWS = 30;

  /** A program is tall if it has this many times as many rows as that. */
  private static final double TALL = 1.5;

  /** After so many vertices that break other rows, all rows are taken. */
  private static final int MOST_ATTEMPTS = 5;

  private VertexSearch() {}

  /**
   * Returns an optimal vertex or a certificate, or else the better of the last point and this one.
   */
  static SearchResult from(JudgedPoint start, LimitedProjector run) {
    WorkingModel model = start.model();
    JudgedPoint whole = start.unreduced();
    int wanted = (int) (NEAR_ROWS * model.original.columns()) + SPARE_ROWS;
    if (model.original.rows() / TALL > wanted) {
      Optional<JudgedPoint> vertex = onNearRows(whole, wanted, run);
      if (vertex.isPresent()) {
        return SearchResult.of(vertex.get(), run);
      }
    }
    SearchResult found = finish(whole, run);
    if (found.status.isProven()) {
      return found;
    }
    if (start.isPlainlyProven(run.options().tolerance())) {
      return SearchResult.of(start, run);
    }
    return found.estimate.isBetterThan(start)
        ? found
        : new SearchResult(run.unproven(), start, null);
  }

  /** Returns a feasible point or the proof that there is none, by pivots from a point. */
  static SearchResult anyFeasible(JudgedPoint start, LimitedProjector run) {
    Polyhedron polyhedron = start.model().original;
    WorkingModel model =
        WorkingModel.unreduced(
            polyhedron, new Objective.Linear(new double[polyhedron.columns()], 0));
    return from(model.judgeOriginal(start.original().x, new double[polyhedron.constraints()]), run);
  }

  private static SearchResult finish(JudgedPoint start, LimitedProjector run) {
    double tolerance = run.options().tolerance();
    SimplexFinish finish = new SimplexFinish(start, tolerance, run::mayPivot);
    JudgedPoint last = finish.run();
    if (finish.farkas().isPresent()) {
      return new SearchResult(Status.INFEASIBLE, last, finish.farkas().get());
    }
    if (finish.ray().isPresent() && finish.isSettled()) {
      return new SearchResult(Status.UNBOUNDED, last, finish.ray().get());
    }
    return new SearchResult(finish.isSettled() ? Status.OPTIMAL : run.unproven(), last, null);
  }

  /**
   * Returns an optimum that is found on the rows near the point, and those that its vertices break.
   */
  private static Optional<JudgedPoint> onNearRows(
      JudgedPoint start, int wanted, LimitedProjector run) {
    WorkingModel model = start.model();
    double tolerance = run.options().tolerance();
    BitSet taken = new BitSet();
    taken.set(model.original.rows(), model.original.constraints());
    JudgedPoint point = start;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      takeNearest(point, wanted, taken);
      int[] constraints = new int[taken.cardinality()];
      for (int k = 0; k < constraints.length; k++) {
        constraints[k] = taken.nextSetBit(k == 0 ? 0 : constraints[k - 1] + 1);
      }
      SearchResult found = finish(restricted(point, constraints), run);
      if (found.status != Status.OPTIMAL) {
        break;
      }
      OptimalityErrors vertex = found.estimate.original();
      double[] y = new double[model.original.constraints()];
      for (int k = 0; k < constraints.length; k++) {
        y[constraints[k]] = vertex.y[k];
      }
      point = model.judgeOriginal(vertex.x, y);
      // Rounding may excuse only what the pivots have seen.
      if (point.isProven(tolerance)
          && point.original().plainPrimalError <= Math.max(tolerance, vertex.plainPrimalError)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** Takes the rows with multipliers, and the nearest others up to about the number wanted. */
  private static void takeNearest(JudgedPoint point, int wanted, BitSet taken) {
    Polyhedron polyhedron = point.model().polyhedron;
    OptimalityErrors at = point.working();
    double[] slacks = new double[polyhedron.rows()];
    for (int i = 0; i < slacks.length; i++) {
      double activity = at.activities.values[i];
      slacks[i] =
          at.y[i] != 0
              ? Double.NEGATIVE_INFINITY
              : Math.min(activity - polyhedron.lower(i), polyhedron.upper(i) - activity);
    }
    double[] sorted = slacks.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < slacks.length; i++) {
      if (slacks[i] <= sorted[wanted]) {
        taken.set(i);
      }
    }
  }

  /** Returns a point in the model of the listed constraints: some rows, and then every bound. */
  private static JudgedPoint restricted(JudgedPoint point, int[] constraints) {
    WorkingModel model = point.model();
    double[] y = new double[constraints.length];
    for (int k = 0; k < y.length; k++) {
      y[k] = point.original().y[constraints[k]];
    }
    int[] rows = Arrays.copyOf(constraints, constraints.length - model.original.columns());
    return WorkingModel.unreduced(model.original.withRows(rows), model.originalObjective)
        .judgeOriginal(point.original().x, y);
  }
}
