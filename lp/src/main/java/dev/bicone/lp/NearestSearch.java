package dev.bicone.lp;

import dev.bicone.api.Status;
import java.util.Optional;

/** Finds the point of a polyhedron nearest to a target: one projection, then corrections. */
final class NearestSearch {
  /** Corrections go on to this error, near rounding, for as long as they gain. */
  private static final double AIM = 1e-14;

  /** The level is this many times the errors that it is to mend, which multipliers may amplify. */
  private static final double HEADROOM = 1e4;

  /** The factor by which the headroom grows after a correction that gained nothing. */
  private static final double RETREAT = 100;

  /** A radius this many times the pull keeps the lift so near 1 that the pull is not distorted. */
  private static final double REACH = 100;

  /** A radius below this share of the point's size would magnify the rounding of the slacks. */
  private static final double SHORTEST = 1e-6;

  private static final int MOST_CORRECTIONS = 8;

  private NearestSearch() {}

  static Outcome search(WorkingModel model, Run run) {
    double[] target = ((Objective.Distance) model.objective).target;
    Estimate start = model.judge(target);
    if (start.error() <= AIM) {
      return Outcome.of(start, run);
    }
    Outcome first = Feasibility.project(start, target, run);
    if (first.status == Status.INFEASIBLE) {
      return first;
    }
    Estimate best = corrected(first.estimate, run);
    run.report(best, 0);
    if (best.primalError() > run.options().tolerance()) {
      Outcome found = Feasibility.find(best, run);
      if (found.status == Status.INFEASIBLE) {
        return found;
      }
    }
    return Outcome.of(best, run);
  }

  private static Estimate corrected(Estimate first, Run run) {
    Estimate best = first;
    Estimate current = first;
    double headroom = HEADROOM;
    for (int k = 0; k < MOST_CORRECTIONS && best.error() > AIM && run.mayCorrect(); k++) {
      Estimate next = correct(current, headroom, run).orElse(current);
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

  private static Optional<Estimate> correct(Estimate from, double headroom, Run run) {
    Evidence at = from.working();
    double violation = from.violation();
    double misplaced = Math.max(violation, Stranded.in(from, 0).slack());
    double level = headroom * Math.max(misplaced, Sizes.largest(at.missed));
    Step step = new Step(from, level);
    double radius = Math.max(REACH * Math.max(level, step.force()), SHORTEST * Sizes.largest(at.x));
    Optional<Estimate> next = step.take(1, radius, run::correct);
    return next;
  }
}
