package dev.bicone.lp.internal.simplex;

import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.model.VectorArithmetic;
import dev.bicone.lp.internal.model.WorkingModel;

/**
 * The errors that a proof would absorb at a tableau's point, in the working units. A row or a cost
 * has its own. A column's value has the least that its rows allow, and a row's multiplier the least
 * that its columns' costs do.
 */
final class Allowances {
  /** Pivots go on until errors are this share of the tolerance, since several may meet in a row. */
  private static final double VALUE_SHARE = 1e-3;

  /** The same for costs, where a tiny error can be worth much along a long edge. */
  private static final double COST_SHARE = 1e-5;

  /** The share of the allowance for rounding that the rounding of the data explains. */
  private static final double ROUNDING_SHARE = 0.25;

  /** A value of more than this many tolerances is kept, however large its rows' other terms are. */
  private static final double LARGEST_DUST = 1e3;

  /** The share of a row's allowance that a contradiction in the data may use up. */
  private static final double FORGIVEN = 0.75;

  private final Tableau tableau;

  /** What the tolerance allows each row, and then each cost. */
  private final double[] tolerated;

  private final double tolerance;

  Allowances(Tableau tableau, WorkingModel model, double tolerance) {
    this.tableau = tableau;
    this.tolerance = tolerance;
    tolerated = VectorArithmetic.times(tolerance, model.unitsOfErrors());
  }

  /**
   * Holds each row and cost that a vertex misses by much of its own terms against those terms from
   * now on. Returns whether that changed anything.
   */
  boolean tightenFor(OptimalityErrors vertex) {
    boolean isTighter = false;
    for (int k = 0; k < tolerated.length; k++) {
      if (vertex.missesOwnTerms(k, tolerance)) {
        double terms = k < tableau.rows ? rowTerms(k) : costTerms(k);
        isTighter |= tolerance * terms < tolerated[k];
        tolerated[k] = Math.min(tolerated[k], tolerance * terms);
      }
    }
    return isTighter;
  }

  /** Returns how far each row may be missed where nothing meets them all. */
  double[] forgivable() {
    double[] allowed = new double[tableau.rows];
    for (int i = 0; i < allowed.length; i++) {
      allowed[i] = FORGIVEN * (tolerated[i] + rowRounding(i));
    }
    return allowed;
  }

  /**
   * Returns how far pivots leave each variable beyond a bound, as a share of the usual. Rounding
   * has no part in it, or else a point far away could hide that there is no feasible one.
   */
  double[] forValues(double share) {
    return withColumns(VectorArithmetic.times(share * VALUE_SHARE, tolerated));
  }

  /** Returns how near to a bound a value is put on it, as a share of the usual. */
  double[] forSnapping(double share) {
    double[] allowed = new double[tableau.size];
    for (int i = 0; i < tableau.rows; i++) {
      double rounding = Math.min(ROUNDING_SHARE * rowRounding(i), LARGEST_DUST * tolerated[i]);
      allowed[i] = share * (VALUE_SHARE * tolerated[i] + rounding);
    }
    return withColumns(allowed);
  }

  private double[] withColumns(double[] allowed) {
    for (int j = tableau.rows; j < tableau.size; j++) {
      allowed[j] = tableau.equations.allowedOfColumn(j, allowed);
    }
    return allowed;
  }

  /** Returns how far each reduced cost may be from zero, as a share of what pivots aim at. */
  double[] forCosts(double share) {
    double[] allowed = new double[tableau.size];
    for (int j = tableau.rows; j < tableau.size; j++) {
      double rounding = OptimalityErrors.ROUNDING * costTerms(j);
      allowed[j] = share * (COST_SHARE * tolerated[j] + ROUNDING_SHARE * rounding);
    }
    for (int i = 0; i < tableau.rows; i++) {
      allowed[i] = tableau.equations.allowedOfRow(i, allowed);
    }
    return allowed;
  }

  private double rowRounding(int i) {
    return OptimalityErrors.ROUNDING * rowTerms(i);
  }

  private double rowTerms(int i) {
    return tableau.equations.rowTerms(i, tableau.values);
  }

  private double costTerms(int j) {
    return Math.abs(tableau.costs[j]) + tableau.equations.columnTerms(j, tableau.reducedCosts);
  }
}
