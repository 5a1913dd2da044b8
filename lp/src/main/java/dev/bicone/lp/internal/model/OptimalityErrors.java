package dev.bicone.lp.internal.model;

import dev.bicone.lp.internal.model.Polyhedron.Sums;

/**
 * A point and multipliers, with how far they are from proving each other optimal. Each error is
 * what rounding does not explain. The gap is a sum of sizes, so that no error can hide another, and
 * includes what the missed costs are worth at the point.
 */
public final class OptimalityErrors {
  /**
   * The share of its terms by which a sum may miss: four roundings, which are those of an entry, a
   * value and a side, and one to spare.
   */
  public static final double ROUNDING = 0x1p-51;

  /** An error may be this many tolerances of its own terms, since those are often below 1. */
  private static final double OWN_TERMS = 1e3;

  public final double[] x;

  /** A multiplier for each constraint. */
  public final double[] y;

  public final Sums activities;

  /** The gradient less what the multipliers explain. */
  public final double[] missed;

  public final double objective;
  public final double dualObjective;
  public final double primalError;
  public final double dualError;
  public final double gap;

  /** The primal error if rounding explained nothing. */
  public final double plainPrimalError;

  /** The gap if rounding explained nothing. */
  public final double plainGap;

  /**
   * For each row and then each cost of a linear program, the error as a share of its own terms. An
   * error that is tiny beside the units, but not beside those, can be worth any amount along a long
   * edge.
   */
  private final double[] shares;

  /**
   * Measures against units and the sizes of each sum's terms, which is a fair guide while a search
   * is far from its end. A multiplier on an infinite side makes the gap infinite.
   *
   * @param length the unit of activities
   * @param force the unit of the gradient
   */
  public OptimalityErrors(
      Polyhedron polyhedron, Objective goal, double[] x, double[] y, double length, double force) {
    this(polyhedron, goal, x, y, length, force, false);
  }

  /** Measures against units alone, so that large terms excuse nothing but their rounding. */
  public static OptimalityErrors strict(
      Polyhedron polyhedron, Objective goal, double[] x, double[] y) {
    return new OptimalityErrors(polyhedron, goal, x, y, 1, 1, true);
  }

  private OptimalityErrors(
      Polyhedron polyhedron,
      Objective goal,
      double[] x,
      double[] y,
      double length,
      double force,
      boolean isStrict) {
    this.x = x;
    this.y = y;
    activities = polyhedron.activities(x);
    shares = new double[y.length];
    boolean isLinear = goal instanceof Objective.Linear;
    double primal = 0;
    double plain = 0;
    double slackness = 0;
    double difference = 0;
    double terms = Double.MIN_NORMAL;
    for (int i = 0; i < y.length; i++) {
      double rounding = ROUNDING * activities.magnitudes[i];
      double unit = isStrict ? polyhedron.unit(i) : length + activities.magnitudes[i];
      double violation =
          Math.max(
              -activities.above(i, polyhedron.lower(i)), activities.above(i, polyhedron.upper(i)));
      primal = Math.max(primal, (violation - rounding) / unit);
      plain = Math.max(plain, violation / unit);
      shares[i] = isLinear && violation > rounding ? violation / activities.magnitudes[i] : 0;
      if (y[i] != 0) {
        double slack = activities.above(i, polyhedron.side(i, y[i]));
        difference += y[i] * slack;
        slackness += Math.abs(y[i]) * Math.max(0, Math.abs(slack) - rounding);
        terms += Math.abs(y[i]) * unit;
      }
    }
    double meanSlack = isStrict ? slackness / terms : 0;

    Sums explained = polyhedron.combine(y);
    double[] gradient = goal.gradient(x);
    missed = new double[x.length];
    double dual = 0;
    for (int j = 0; j < x.length; j++) {
      missed[j] = -explained.above(j, gradient[j]);
      double magnitude = goal.magnitude(j, x) + explained.magnitudes[j];
      double unexplained = Math.max(0, Math.abs(missed[j]) - ROUNDING * magnitude);
      shares[polyhedron.boundOf(j)] = isLinear && unexplained > 0 ? unexplained / magnitude : 0;
      double unit =
          isStrict && isLinear ? force : force + Math.abs(gradient[j]) + explained.magnitudes[j];
      dual = Math.max(dual, unexplained / unit);
      difference += missed[j] * x[j];
      slackness += isLinear ? unexplained * Math.abs(x[j]) : 0;
    }
    objective = goal.value(x);
    dualObjective = objective - difference;
    primalError = orInfinite(primal);
    plainPrimalError = orInfinite(plain);
    dualError = orInfinite(dual);
    double scale = goal.gapScale(x, length * force, terms);
    plainGap = isLinear ? orInfinite(Math.abs(difference) / scale) : 0;
    double relative = Math.max(meanSlack, slackness / scale);
    gap = orInfinite(Double.isFinite(objective) ? relative : Double.NaN);
  }

  private static double orInfinite(double error) {
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  /** Returns whether a row, or after the rows a cost, is missed by too much of its own terms. */
  public boolean missesOwnTerms(int index, double tolerance) {
    return shares[index] > OWN_TERMS * tolerance;
  }

  public boolean meetsRowsInOwnTerms(double tolerance) {
    return meetsOwnTerms(0, y.length - x.length, tolerance);
  }

  public boolean meetsCostsInOwnTerms(double tolerance) {
    return meetsOwnTerms(y.length - x.length, y.length, tolerance);
  }

  private boolean meetsOwnTerms(int from, int to, double tolerance) {
    for (int k = from; k < to; k++) {
      if (missesOwnTerms(k, tolerance)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the largest of the three errors. */
  public double error() {
    return Math.max(gap, Math.max(primalError, dualError));
  }
}
