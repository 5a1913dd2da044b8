package dev.bicone.lp.internal.simplex;

import dev.bicone.lp.internal.factor.BasisFactor;
import dev.bicone.lp.internal.factor.CompressedMatrix;
import dev.bicone.lp.internal.factor.SparseVector;
import dev.bicone.lp.internal.model.Polyhedron;
import dev.bicone.lp.internal.model.VectorArithmetic;
import java.util.Arrays;

/**
 * The equations {@code Ax - r = 0} with a basis, and a value and a reduced cost for each variable.
 * Variables are numbered as a polyhedron's constraints are: the rows' activities r, and then x. So
 * the reduced costs are the constraints' multipliers.
 *
 * <p>A variable outside the basis may have any value. The methods may move bounds and costs to get
 * past a degenerate vertex, and {@link #restore} undoes that.
 */
final class Tableau {
  /** An entry of a row or column below this is rounding. The rows have lengths near 1. */
  private static final double NOISE = 1e-14;

  /** A basis is singular where elimination leaves no more than this share of a column. */
  private static final double SINGULAR = 1e-14;

  /** Each pass gains the digits that the basis's condition leaves; these reach twice a double's. */
  private static final int MOST_REFINEMENTS = 6;

  /** Refinement ends once a correction is this share of the largest entry. */
  private static final double REFINED = 1e-15;

  /** A pivot that its row and its column give less alike than this shows a spoilt factor. */
  private static final double AGREEMENT = 1e-7;

  /** After no more pivots than this, refinement is tried before the basis is factored anew. */
  private static final int FEW_UPDATES = 30;

  final int rows;
  final int size;
  final Equations equations;
  final double[] trueLower;
  final double[] trueUpper;
  final double[] trueCosts;
  final double[] lower;
  final double[] upper;
  final double[] costs;
  final double[] values;
  final double[] reducedCosts;

  /** The column in hand, by position: how fast each basic variable falls as its variable rises. */
  final SparseVector column;

  /** The row in hand, by variable: how fast its basic variable falls as each other one rises. */
  final SparseVector row;

  private final SparseVector work;
  private final int[] positions;
  private BasisFactor factor;
  private boolean isIntact = true;

  /** Starts from a point and multipliers, with a basis that has as many candidates as it can. */
  Tableau(
      Polyhedron polyhedron,
      double[] gradient,
      double[] values,
      double[] multipliers,
      int[] candidates,
      double dependence) {
    rows = polyhedron.rows();
    size = polyhedron.constraints();
    equations = new Equations(polyhedron);
    trueLower = new double[size];
    trueUpper = new double[size];
    for (int j = 0; j < size; j++) {
      trueLower[j] = polyhedron.lower(j);
      trueUpper[j] = polyhedron.upper(j);
    }
    trueCosts = new double[size];
    System.arraycopy(gradient, 0, trueCosts, rows, gradient.length);
    lower = trueLower.clone();
    upper = trueUpper.clone();
    costs = trueCosts.clone();
    this.values = values;
    reducedCosts = multipliers;
    column = new SparseVector(rows);
    row = new SparseVector(size);
    work = new SparseVector(rows);
    positions = new int[size];
    factor = new BasisFactor(equations.byColumn, rows, candidates, dependence);
    locateMembers(candidates);
  }

  private void locateMembers(int[] candidates) {
    Arrays.fill(positions, -1);
    for (int k = 0; k < rows; k++) {
      positions[factor.members[k]] = k;
    }
    for (int j : candidates) {
      isIntact &= isBasic(j);
    }
  }

  boolean isBasic(int variable) {
    return positions[variable] >= 0;
  }

  int basicAt(int position) {
    return factor.members[position];
  }

  /** Returns whether a variable is outside the basis and on neither of its bounds. */
  boolean isLoose(int j) {
    return !isBasic(j) && values[j] > lower[j] && values[j] < upper[j];
  }

  /** Returns how far a variable lies outside its bounds; not positive if it is within them. */
  double violation(int j) {
    double below = lower[j] - values[j];
    double above = values[j] - upper[j];
    return below > above ? below : above;
  }

  /** Returns the rate at which moving a variable as its bounds allow would lower the cost. */
  double gain(int j) {
    double cost = reducedCosts[j];
    return (cost < 0 ? values[j] < upper[j] : values[j] > lower[j]) ? Math.abs(cost) : 0;
  }

  /** Changes a cost outside the basis, and its reduced cost with it. */
  void shiftCost(int j, double shift) {
    costs[j] += shift;
    reducedCosts[j] += shift;
  }

  /** Widens a variable's bounds for good, so that they hold its value. */
  void widenToValue(int j) {
    trueLower[j] = Math.min(trueLower[j], values[j]);
    trueUpper[j] = Math.max(trueUpper[j], values[j]);
    lower[j] = Math.min(lower[j], values[j]);
    upper[j] = Math.max(upper[j], values[j]);
  }

  void loadColumn(int variable) {
    CompressedMatrix byColumn = equations.byColumn;
    column.clear();
    for (int e = byColumn.starts[variable]; e < byColumn.ends[variable]; e++) {
      column.add(factor.placeOfRow(byColumn.indices[e]), byColumn.values[e]);
    }
    factor.solve(column, NOISE);
  }

  void loadRow(int basic) {
    work.add(positions[basic], 1);
    factor.solveTransposed(work, NOISE);
    row.clear();
    equations.addRows(work, factor, row);
    row.pack(NOISE);
    work.clear();
  }

  /** Loads a column to full precision, and returns the edge along which its variable rises by 1. */
  double[] loadExactColumn(int variable) {
    double[] edge = new double[size];
    edge[variable] = 1;
    solveForBasics(edge);
    column.clear();
    for (int k = 0; k < rows; k++) {
      column.add(k, -edge[basicAt(k)]);
    }
    column.pack(0);
    return edge;
  }

  /** Loads a row to full precision. */
  void loadExactRow(int basic) {
    double[] unit = new double[size];
    unit[basic] = 1;
    double[] reduced = new double[size];
    reduce(unit, reduced);
    row.clear();
    for (int j = 0; j < size; j++) {
      row.add(j, unit[j] - reduced[j]);
    }
    row.pack(0);
  }

  /** Moves the variable of the column in hand, and the basic ones with it. */
  void move(int variable, double step) {
    values[variable] += step;
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      values[basicAt(position)] -= step * column.values[position];
    }
  }

  /**
   * Subtracts a multiple of the row in hand from the reduced costs of its and the outside
   * variables.
   */
  void reprice(int basic, double step) {
    reducedCosts[basic] -= step;
    for (int k = 0; k < row.count; k++) {
      int j = row.indices[k];
      if (!isBasic(j)) {
        reducedCosts[j] -= step * row.values[j];
      }
    }
  }

  /** Returns the entry of the column in hand for a basic variable. */
  double pivot(int basic) {
    return column.values[positions[basic]];
  }

  /** Returns whether the row and the column in hand agree on the entry that they share. */
  boolean agree(int basic, int entering) {
    return Math.abs(pivot(basic) - row.values[entering]) <= AGREEMENT * Math.abs(pivot(basic));
  }

  /** Swaps a basic variable for that of the column in hand. A worn factor must then be renewed. */
  void exchange(int leaving, int entering) {
    factor.replace(positions[leaving], entering, column);
    positions[entering] = positions[leaving];
    positions[leaving] = -1;
  }

  /** Returns whether no factorisation has had to leave a variable out. */
  boolean isIntact() {
    return isIntact;
  }

  void refactorIfWorn() {
    if (isWorn()) {
      refactor();
    }
  }

  boolean isFresh() {
    return factor.updates() == 0;
  }

  boolean isWorn() {
    return factor.isWorn();
  }

  /** Factors the basis anew. A variable that makes it singular leaves it, and keeps its value. */
  void refactor() {
    if (!isFresh()) {
      int[] basics = new int[rows];
      for (int j = 0, count = 0; count < rows; j++) {
        if (isBasic(j)) {
          basics[count++] = j;
        }
      }
      // Two dense factors at once would be the peak of a solve's memory.
      factor = BasisFactor.EMPTY;
      factor = new BasisFactor(equations.byColumn, rows, basics, SINGULAR);
      locateMembers(basics);
    }
  }

  /** Computes the basic values and the reduced costs from a new factor, to full precision. */
  void refresh() {
    refactor();
    solveForBasics(values);
    reduce(costs, reducedCosts);
  }

  /** Goes back to the true bounds and costs, and computes the rest to full precision. */
  void restore() {
    System.arraycopy(trueLower, 0, lower, 0, size);
    System.arraycopy(trueUpper, 0, upper, 0, size);
    System.arraycopy(trueCosts, 0, costs, 0, size);
    for (int j = 0; j < size; j++) {
      if (!isBasic(j)) {
        values[j] = Math.max(lower[j], Math.min(upper[j], values[j]));
      }
    }
    if (factor.updates() > FEW_UPDATES
        || !(solveForBasics(values) && reduce(costs, reducedCosts))) {
      refresh();
    }
  }

  /**
   * Sets the basic entries so that the equations hold. Their residuals are formed in twice the
   * precision, so a small entry comes out right beside huge ones. Returns whether it settled.
   */
  boolean solveForBasics(double[] point) {
    boolean settled = false;
    for (int pass = 0; pass < MOST_REFINEMENTS && !settled; pass++) {
      for (int i = 0; i < rows; i++) {
        work.add(factor.placeOfRow(i), equations.rowResidual(i, point));
      }
      factor.solve(work, 0);
      settled = pass > 0 && work.largest() <= REFINED * VectorArithmetic.largest(point);
      for (int k = 0; k < work.count; k++) {
        point[basicAt(work.indices[k])] += work.values[work.indices[k]];
      }
      work.clear();
    }
    return settled;
  }

  /** Writes the reduced costs of a gradient, as precisely as {@link #solveForBasics} works. */
  private boolean reduce(double[] gradient, double[] reduced) {
    double[] duals = new double[rows];
    boolean settled = false;
    for (int pass = 0; pass < MOST_REFINEMENTS && !settled; pass++) {
      for (int k = 0; k < rows; k++) {
        work.add(k, equations.reducedCost(basicAt(k), gradient[basicAt(k)], duals));
      }
      factor.solveTransposed(work, 0);
      settled = work.largest() <= REFINED * VectorArithmetic.largest(duals);
      for (int k = 0; k < work.count; k++) {
        duals[factor.rowAt(work.indices[k])] += work.values[work.indices[k]];
      }
      work.clear();
    }
    for (int j = 0; j < size; j++) {
      reduced[j] = isBasic(j) ? 0 : equations.reducedCost(j, gradient[j], duals);
    }
    return settled;
  }
}
