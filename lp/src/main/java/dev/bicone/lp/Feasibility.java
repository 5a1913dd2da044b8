package dev.bicone.lp;

import dev.bicone.api.Status;
import dev.bicone.lp.LiftedCone.Move;
import java.util.Optional;

/** Projects a point onto a polyhedron at an unknown distance, or proves that there is none. */
final class Feasibility {
  /** The radius is this many times the violations, which understate the distance. */
  static final double MARGIN = 10;

  /** A radius below this share of the point's size would magnify the rounding of the slacks. */
  private static final double SHORTEST = 1e-5;

  /** A smaller lift leaves the move too few digits, and may mean that there is no point at all. */
  private static final double LEAST_LIFT = 1e-6;

  private static final double RADIUS_GROWTH = 1e3;
  private static final int MOST_ATTEMPTS = 5;

  private Feasibility() {}

  /**
   * Returns a proof of emptiness, or else an unproven outcome with the most feasible point found.
   * Projections are repeated from their own results until one is feasible.
   */
  static Outcome find(Estimate from, Run run) {
    Estimate point = from.model().judge(from.working().x);
    for (int k = 0; k < MOST_ATTEMPTS && point.primalError() > run.options().tolerance(); k++) {
      Outcome found = project(point, point.working().x, run);
      if (found.status == Status.INFEASIBLE) {
        return found;
      }
      Estimate next = from.model().judge(found.estimate.working().x);
      if (!(next.violation() < point.violation())) {
        break;
      }
      point = next;
      run.report(point, 0);
    }
    return new Outcome(run.unproven(), point, null);
  }

  /**
   * Returns a proof of emptiness, or else an unproven outcome with a point's projection and the
   * multipliers of its distance. If neither is found, the outcome holds the fallback.
   */
  static Outcome project(Estimate fallback, double[] point, Run run) {
    WorkingModel model = fallback.model();
    Polyhedron polyhedron = model.polyhedron;
    Polyhedron.Sums activities = polyhedron.activities(point);
    double radius =
        Math.max(MARGIN * polyhedron.violation(activities), SHORTEST * Sizes.largest(point));
    for (int k = 0; k < MOST_ATTEMPTS && run.mayProject(); k++, radius *= RADIUS_GROWTH) {
      Optional<Move> found =
          run.project(
              new LiftedCone(polyhedron, activities, radius),
              new double[point.length],
              new double[polyhedron.constraints()]);
      if (found.isEmpty()) {
        break;
      }
      Move move = found.get();
      if (move.lift > LEAST_LIFT) {
        double[] y = Sizes.times(1 / move.lift, move.multipliers);
        return new Outcome(run.unproven(), model.judge(Sizes.plus(point, 1, move.shift), y), null);
      }
      run.report(fallback, 0);
      Optional<double[]> farkas = Rays.farkas(model, move.multipliers, run);
      if (farkas.isPresent()) {
        return new Outcome(Status.INFEASIBLE, fallback, farkas.get());
      }
    }
    return new Outcome(run.unproven(), fallback, null);
  }
}
