package dev.bicone.lp.internal.search;

import dev.bicone.api.Status;
import dev.bicone.lp.internal.model.JudgedPoint;
import dev.bicone.lp.internal.model.Objective;
import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.model.Polyhedron;
import dev.bicone.lp.internal.model.VectorArithmetic;
import dev.bicone.lp.internal.model.WorkingModel;
import dev.bicone.lp.internal.simplex.NearestPointFinish;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the point of a polyhedron nearest to a target: one projection, then corrections, and pivots
 * if those fail.
 */
final class NearestSearch {
  /** Corrections go on to this error, near rounding, for as long as they gain. */
  private static final double AIM = 1e-14;

  /** The level is this many times the errors that it is to mend, which multipliers may amplify. */
  private static final double HEADROOM = 1e4;

  /** The factor by which the headroom grows after a correction that gained nothing. */
  private static final double RETREAT = 100;

  /** After the third such correction, pivots are the better bet. */
  private static final double MOST_HEADROOM = HEADROOM * RETREAT * RETREAT;

  /** A radius this many times the pull keeps the lift so near 1 that the pull is not distorted. */
  private static final double REACH = 100;

  /** A radius below this share of the point's size would magnify the rounding of the slacks. */
  private static final double SHORTEST = 1e-6;

  private static final int MOST_CORRECTIONS = 8;

  private NearestSearch() {}

  static SearchResult search(WorkingModel model, LimitedProjector run) {
    double[] target = ((Objective.Distance) model.objective).target;
    JudgedPoint start = model.judge(target);
    double tolerance = run.options().tolerance();
    if (start.error() <= AIM && start.isPlainlyProven(tolerance)) {
      return SearchResult.of(start, run);
    }
    SearchResult first = FeasibilitySearch.project(start, target, run);
    if (first.status == Status.INFEASIBLE) {
      return first;
    }
    JudgedPoint best = corrected(first.estimate, run);
    SearchResult result =
        best.isPlainlyProven(tolerance)
            ? SearchResult.of(onBounds(best), run)
            : finished(best, run);
    run.report(result.estimate, 0);
    return result;
  }

  /**
   * Puts the columns exactly on the bounds that press on them, unless that makes an error worse.
   */
  private static JudgedPoint onBounds(JudgedPoint point) {
    Polyhedron polyhedron = point.model().polyhedron;
    double[] x = point.working().x.clone();
    double[] y = point.working().y;
    for (int j = 0; j < x.length; j++) {
      int bound = polyhedron.boundOf(j);
      x[j] = y[bound] == 0 ? x[j] : polyhedron.side(bound, y[bound]);
    }
    if (Arrays.equals(x, point.working().x)) {
      return point;
    }
    JudgedPoint moved = point.model().judge(x, y);
    return moved.error() <= Math.max(AIM, point.error()) ? moved : point;
  }

  /** Settles by pivots whether there is a feasible point, and then which is nearest. */
  private static SearchResult finished(JudgedPoint rough, LimitedProjector run) {
    double tolerance = run.options().tolerance();
    if (!run.mayCorrect() || (run.isAtLimit() && rough.error() > tolerance)) {
      return new SearchResult(run.unproven(), rough, null);
    }
    double[] feasible = rough.original().x;
    if (rough.original().plainPrimalError > tolerance || rough.primalError() > tolerance) {
      SearchResult found = VertexSearch.anyFeasible(rough, run);
      if (found.status != Status.OPTIMAL) {
        return new SearchResult(found.status, rough, found.certificate);
      }
      feasible = found.estimate.original().x;
    }
    if (rough.error() <= tolerance) {
      return SearchResult.of(onBounds(rough), run);
    }
    JudgedPoint exact =
        new NearestPointFinish(rough.unreduced(), feasible, tolerance, run::mayPivot).run();
    return SearchResult.of(exact.error() < rough.error() ? exact : rough, run);
  }

  private static JudgedPoint corrected(JudgedPoint first, LimitedProjector run) {
    JudgedPoint best = first;
    JudgedPoint current = first;
    double headroom = HEADROOM;
    for (int k = 0;
        k < MOST_CORRECTIONS && headroom <= MOST_HEADROOM && best.error() > AIM && run.mayCorrect();
        k++) {
      JudgedPoint next = correct(current, headroom, run).orElse(current);
      boolean gained = next.error() < current.error() / 2;
      best = next.error() < best.error() ? next : best;
      if (!gained && best.error() <= run.options().tolerance()) {
        break;
      }
      current = next.primalError() <= current.error() ? next : current;
      headroom *= gained ? 1 : RETREAT;
    }
    return best;
  }

  private static Optional<JudgedPoint> correct(
      JudgedPoint from, double headroom, LimitedProjector run) {
    OptimalityErrors at = from.working();
    double violation = from.violation();
    double misplaced = Math.max(violation, MultipliersWithSlack.in(from, 0).slack());
    double level = headroom * Math.max(misplaced, VectorArithmetic.largest(at.missed));
    ProjectedStep step = new ProjectedStep(from, level);
    double radius =
        Math.max(REACH * Math.max(level, step.force()), SHORTEST * VectorArithmetic.largest(at.x));
    return step.take(1, radius, run::correct);
  }
}
