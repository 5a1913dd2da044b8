package dev.bicone.lp.internal.search;

import dev.bicone.lp.internal.model.JudgedPoint;
import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.model.Polyhedron;

/**
 * The multipliers that press on sides which the point does not touch, and so make up the gap: the
 * largest of them, and the largest of their slacks.
 */
record MultipliersWithSlack(double multiplier, double slack) {
  static final MultipliersWithSlack NONE = new MultipliersWithSlack(0, 0);

  /** A side that adds less to the gap than this share of what the worst adds can wait. */
  private static final double MINOR = 1e-3;

  /** Returns a level at which a step can release them, or bring the point to their sides. */
  double level() {
    return 10 * multiplier;
  }

  /** Finds them among the sides that are farther from the point than its uncertainty. */
  static MultipliersWithSlack in(JudgedPoint estimate, double uncertainty) {
    Polyhedron polyhedron = estimate.model().polyhedron;
    OptimalityErrors at = estimate.working();
    double[] slacks = new double[at.y.length];
    double worst = 0;
    for (int i = 0; i < slacks.length; i++) {
      if (at.y[i] != 0 && !polyhedron.isEquality(i)) {
        double slack =
            Math.signum(at.y[i]) * (at.activities.values[i] - polyhedron.side(i, at.y[i]));
        double rounding = OptimalityErrors.ROUNDING * at.activities.magnitudes[i];
        slacks[i] = slack > uncertainty + rounding ? slack : 0;
        worst = Math.max(worst, slacks[i] * Math.abs(at.y[i]));
      }
    }
    double multiplier = 0;
    double slack = 0;
    for (int i = 0; i < slacks.length; i++) {
      if (slacks[i] * Math.abs(at.y[i]) > MINOR * worst) {
        multiplier = Math.max(multiplier, Math.abs(at.y[i]));
        slack = Math.max(slack, slacks[i]);
      }
    }
    return new MultipliersWithSlack(multiplier, slack);
  }
}
