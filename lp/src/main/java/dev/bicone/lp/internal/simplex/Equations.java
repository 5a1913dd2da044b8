package dev.bicone.lp.internal.simplex;

import dev.bicone.commons.Loops;
import dev.bicone.lp.internal.factor.BasisFactor;
import dev.bicone.lp.internal.factor.CompressedMatrix;
import dev.bicone.lp.internal.factor.SparseVector;
import dev.bicone.lp.internal.model.AccurateSum;
import dev.bicone.lp.internal.model.Polyhedron;
import java.util.Arrays;

/**
 * The matrix [-I, A] of a tableau, by rows and by columns. A vector that meets a row has an entry
 * for each variable, and one that meets a column begins with an entry for each row.
 */
final class Equations {
  final CompressedMatrix byColumn;

  private final int rows;
  private final int[][] indices;
  private final double[][] values;

  /** The rows without a zero that a combination has met, their weights, and their sum. */
  private final double[][] fullRows;

  private final double[] fullWeights;
  private final double[] fullSum;

  Equations(Polyhedron polyhedron) {
    rows = polyhedron.rows();
    indices = new int[rows][];
    values = new double[rows][];
    for (int i = 0; i < rows; i++) {
      indices[i] = polyhedron.indices(i);
      values[i] = polyhedron.values(i);
    }
    byColumn = columns(polyhedron.constraints(), Math.toIntExact(polyhedron.entries() + rows));
    fullRows = new double[rows][];
    fullWeights = new double[rows];
    fullSum = new double[polyhedron.columns()];
  }

  private CompressedMatrix columns(int variables, int count) {
    int[] starts = new int[variables + 1];
    for (int i = 0; i < rows; i++) {
      starts[i] = 1;
      for (int j : indices[i]) {
        starts[rows + j]++;
      }
    }
    for (int j = 0; j < variables; j++) {
      starts[j + 1] += starts[j];
    }
    int[] places = new int[count];
    double[] entries = new double[count];
    for (int i = rows - 1; i >= 0; i--) {
      places[--starts[i]] = i;
      entries[i] = -1;
      for (int k = 0; k < indices[i].length; k++) {
        int at = --starts[rows + indices[i][k]];
        places[at] = i;
        entries[at] = values[i][k];
      }
    }
    return new CompressedMatrix(starts, places, entries);
  }

  /** Adds the rows to a sum, with packed weights that stand at the rows' places in a factor. */
  void addRows(SparseVector weights, BasisFactor factor, SparseVector sum) {
    int full = 0;
    for (int k = 0; k < weights.count; k++) {
      int i = factor.rowAt(weights.indices[k]);
      double weight = weights.values[weights.indices[k]];
      sum.add(i, -weight);
      if (indices[i].length == fullSum.length) {
        fullRows[full] = values[i];
        fullWeights[full++] = weight;
      } else {
        sum.addShifted(weight, indices[i], values[i], rows);
      }
    }
    if (full > 0) {
      Arrays.fill(fullSum, 0);
      Loops.add(fullRows, fullWeights, full, fullSum, 0, fullSum.length);
      for (int j = 0; j < fullSum.length; j++) {
        sum.add(rows + j, fullSum[j]);
      }
    }
  }

  /** Returns minus a row's product with a point, formed in twice the precision. */
  double rowResidual(int i, double[] point) {
    return lessProduct(point[i], indices[i], values[i], 0, indices[i].length, point, rows);
  }

  /** Returns a cost less its column's product with the duals, as precisely. */
  double reducedCost(int j, double cost, double[] duals) {
    return lessProduct(
        cost, byColumn.indices, byColumn.values, byColumn.starts[j], byColumn.ends[j], duals, 0);
  }

  private static double lessProduct(
      double start, int[] places, double[] entries, int from, int to, double[] vector, int shift) {
    AccurateSum sum = new AccurateSum();
    sum.add(start, 1);
    for (int e = from; e < to; e++) {
      if (vector[shift + places[e]] != 0) {
        sum.add(-entries[e], vector[shift + places[e]]);
      }
    }
    return sum.value();
  }

  /** Sums the sizes of the products of a row of A with a point. */
  double rowTerms(int i, double[] point) {
    return terms(indices[i], values[i], 0, indices[i].length, point, rows);
  }

  /** The same for a column and the duals. */
  double columnTerms(int j, double[] duals) {
    return terms(byColumn.indices, byColumn.values, byColumn.starts[j], byColumn.ends[j], duals, 0);
  }

  private static double terms(
      int[] places, double[] entries, int from, int to, double[] vector, int shift) {
    double sum = 0;
    for (int e = from; e < to; e++) {
      sum += Math.abs(entries[e] * vector[shift + places[e]]);
    }
    return sum;
  }

  /** Returns the largest multiple of a row of A whose entries are all allowed; 0 if it is empty. */
  double allowedOfRow(int i, double[] allowed) {
    return least(indices[i], values[i], 0, indices[i].length, allowed, rows);
  }

  /** The same for a column. */
  double allowedOfColumn(int j, double[] allowed) {
    return least(
        byColumn.indices, byColumn.values, byColumn.starts[j], byColumn.ends[j], allowed, 0);
  }

  private static double least(
      int[] places, double[] entries, int from, int to, double[] allowed, int shift) {
    double least = Double.POSITIVE_INFINITY;
    for (int e = from; e < to; e++) {
      double multiple = allowed[shift + places[e]] / Math.abs(entries[e]);
      least = multiple < least ? multiple : least;
    }
    return Double.isFinite(least) ? least : 0;
  }
}
