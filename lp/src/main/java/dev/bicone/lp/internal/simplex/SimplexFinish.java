package dev.bicone.lp.internal.simplex;

import dev.bicone.lp.internal.model.Certificates;
import dev.bicone.lp.internal.model.JudgedPoint;
import dev.bicone.lp.internal.model.WorkingModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes a point near the optimum to an optimal vertex, exact but for the rounding of its values, or
 * to a certificate that there is none.
 *
 * <p>The crossover finds a basis. Then each round computes that basis's values and multipliers to
 * full precision, and mends what is wrong with them: the values by the dual simplex method, or else
 * the multipliers by the primal one. From a poor point it still gets there, with more pivots.
 */
public final class SimplexFinish {
  /** Each round gains at least a digit. These pass the whole range of two doubles. */
  private static final int MOST_ROUNDS = 40;

  /** The simplex method seldom needs 3 pivots for each variable; this only bounds every loop. */
  private static final long MOST_PIVOTS = 30;

  private static final int SPARE_PIVOTS = 1000;

  /** The factor by which the allowances shrink if a basis that is within them fails its proof. */
  private static final double TIGHTENING = 1e-2;

  private static final double TIGHTEST = 1e-7;

  /** A push does not go to a bound this many typical sides away, which stands for infinity. */
  private static final double HORIZON = 1e8;

  private final WorkingModel model;
  private final double tolerance;
  private final IntPredicate mayGoOn;
  private final Tableau tableau;
  private final Allowances allowances;
  private final Leeway valueLeeway;
  private final Leeway costLeeway;
  private double share = 1;
  private int pivots;
  private boolean isStopped;
  private boolean isSettled;

  /** The last vertex that was proven but for rows that it misses by much of their own terms. */
  private @Nullable JudgedPoint nearlyFeasible;

  private double @Nullable [] farkas;
  private double @Nullable [] ray;

  /**
   * Prepares to finish from a point of a model with a linear objective.
   *
   * @param mayGoOn is asked before each pivot, with the pivot's number
   */
  public SimplexFinish(JudgedPoint from, double tolerance, IntPredicate mayGoOn) {
    model = from.model();
    this.tolerance = tolerance;
    this.mayGoOn = mayGoOn;
    tableau = Crossover.start(from);
    allowances = new Allowances(tableau, model, tolerance);
    valueLeeway = new Leeway(tableau.size, model.length);
    costLeeway = new Leeway(tableau.size, model.force);
  }

  /** Pivots for as long as it must and may, and returns the last vertex. */
  public JudgedPoint run() {
    BooleanSupplier mayPivot = this::mayPivot;
    Crossover.pushMultipliers(tableau, costLeeway, mayPivot);
    for (int round = 0; round < MOST_ROUNDS && !isStopped && farkas == null; round++) {
      Crossover.pushValues(tableau, HORIZON * model.length, valueLeeway, costLeeway, mayPivot);
      tableau.restore();
      if (valueLeeway.begin(allowances.forValues(share), violations())) {
        new DualSimplex(
                tableau, valueLeeway, costLeeway, this::provesEmpty, allowances.forgivable())
            .run(mayPivot);
      } else if (ray == null && costLeeway.begin(allowances.forCosts(share), gains())) {
        new PrimalSimplex(tableau, valueLeeway, costLeeway, this::provesEndless).run(mayPivot);
      } else {
        JudgedPoint vertex = vertex();
        if (!tightenFor(vertex)) {
          return vertex;
        }
      }
    }
    if (farkas != null && nearlyFeasible != null) {
      // The contradiction is within the tolerance, as when a side of 0 was computed to be 1e-17.
      farkas = null;
      isSettled = true;
      return nearlyFeasible;
    }
    return vertex();
  }

  /** Judges the vertex of a basis within its allowances, and returns whether they were too wide. */
  private boolean tightenFor(JudgedPoint vertex) {
    if ((ray == null ? vertex.error() : vertex.primalError()) > tolerance) {
      share *= TIGHTENING;
      return share >= TIGHTEST;
    }
    isSettled = ray != null || vertex.isProven(tolerance);
    if (vertex.original().meetsCostsInOwnTerms(tolerance)) {
      nearlyFeasible = vertex;
    }
    return !isSettled && allowances.tightenFor(vertex.original());
  }

  /** Returns whether the last vertex is proven optimal, or else feasible if there is a ray. */
  public boolean isSettled() {
    return isSettled;
  }

  /** Returns the original rows' weights, if they have proven the program infeasible. */
  public Optional<double[]> farkas() {
    return Optional.ofNullable(farkas);
  }

  /** Returns a direction of the original columns, if it is proven to improve for ever. */
  public Optional<double[]> ray() {
    return Optional.ofNullable(ray);
  }

  private boolean mayPivot() {
    isStopped |= ++pivots > MOST_PIVOTS * tableau.size + SPARE_PIVOTS || !mayGoOn.test(pivots);
    return !isStopped;
  }

  private double[] violations() {
    double[] violations = new double[tableau.size];
    for (int j = 0; j < violations.length; j++) {
      violations[j] = tableau.violation(j);
    }
    return violations;
  }

  private double[] gains() {
    double[] gains = new double[tableau.size];
    for (int j = 0; j < gains.length; j++) {
      gains[j] = tableau.gain(j);
    }
    return gains;
  }

  private boolean provesEmpty(double[] multipliers) {
    farkas =
        Certificates.farkasFrom(model, multipliers, tolerance, vertex().original().x).orElse(null);
    return farkas != null;
  }

  private boolean provesEndless(double[] edge) {
    double[] direction = Arrays.copyOfRange(edge, tableau.rows, edge.length);
    ray = Certificates.rayFrom(model, direction, tolerance, vertex().original().y).orElse(null);
    return ray != null;
  }

  /**
   * Returns the basis's point. A value or multiplier within its allowance of a bound or zero is on
   * it.
   */
  private JudgedPoint vertex() {
    double[] near = allowances.forSnapping(share);
    double[] x = new double[tableau.size - tableau.rows];
    for (int j = tableau.rows; j < tableau.size; j++) {
      double value = tableau.values[j];
      double below = value - tableau.lower[j];
      double above = tableau.upper[j] - value;
      if (Math.min(below, above) <= near[j]) {
        value = below < above ? tableau.lower[j] : tableau.upper[j];
      } else if (Math.abs(value) <= near[j]) {
        value = 0;
      }
      x[j - tableau.rows] = value;
    }
    double[] slight = allowances.forCosts(share);
    double[] y = tableau.reducedCosts.clone();
    for (int j = 0; j < y.length; j++) {
      boolean isWrong = tableau.gain(j) > 0 && !model.polyhedron.isEquality(j);
      y[j] = isWrong || Math.abs(y[j]) <= slight[j] ? 0 : y[j];
    }
    return model.judge(x, y);
  }
}
