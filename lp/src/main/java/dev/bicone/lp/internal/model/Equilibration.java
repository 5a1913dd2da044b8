package dev.bicone.lp.internal.model;

import dev.bicone.commons.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A polyhedron in other units, in which each row's length is near 1. The factors are powers of two,
 * so nothing is rounded.
 */
public final class Equilibration {
  /** Equilibration ends after so many sweeps, or once no column's exponent moves by SETTLED. */
  private static final int MOST_SWEEPS = 20;

  private static final double SETTLED = 0.25;

  private final Polyhedron original;

  /** A scaled constraint is the original one times 2 to this power. */
  private final int[] exponents;

  private final int[] columnExponents;
  private final Polyhedron scaled;

  private Equilibration(Polyhedron original, int[] columnExponents) {
    this.original = original;
    this.columnExponents = columnExponents;
    int m = original.rows();
    exponents = new int[original.constraints()];
    System.arraycopy(columnExponents, 0, exponents, m, columnExponents.length);
    double[] units = Arrays.stream(columnExponents).mapToDouble(e -> Math.scalb(1.0, -e)).toArray();
    int[][] indices = new int[m][];
    for (int i = 0; i < m; i++) {
      indices[i] = original.indices(i);
      double[] row = inUnits(original, i, units, 1);
      exponents[i] = row.length == 0 ? 0 : -Math.getExponent(Vectors.length(row));
    }
    RowValues values = i -> inUnits(original, i, units, Math.scalb(1.0, exponents[i]));
    double[] lower = new double[exponents.length];
    double[] upper = new double[exponents.length];
    Arrays.setAll(lower, i -> Math.scalb(original.lower(i), exponents[i]));
    Arrays.setAll(upper, i -> Math.scalb(original.upper(i), exponents[i]));
    scaled = new Polyhedron(indices, values.storedIfSmall(indices), lower, upper);
  }

  /** Returns a multiple of a row in the columns' units. */
  private static double[] inUnits(Polyhedron polyhedron, int i, double[] units, double factor) {
    int[] columns = polyhedron.indices(i);
    double[] values = polyhedron.values(i);
    double[] row = new double[columns.length];
    for (int k = 0; k < row.length; k++) {
      row[k] = values[k] * units[columns[k]] * factor;
    }
    return row;
  }

  /** Scales the rows alone, which keeps distances. */
  static Equilibration ofRows(Polyhedron polyhedron) {
    return new Equilibration(polyhedron, new int[polyhedron.columns()]);
  }

  /** Scales the columns so that each entry of a vector without zeros is near 1 in size. */
  public static Equilibration inUnitsOf(Polyhedron polyhedron, double[] vector) {
    return new Equilibration(
        polyhedron, Arrays.stream(vector).mapToInt(v -> -Math.getExponent(v)).toArray());
  }

  /**
   * Scales rows and columns so that the entries' logarithms are near zero in the sense of least
   * squares, as Curtis and Reid proposed. The costs count as one more row.
   */
  public static Equilibration equilibrating(Polyhedron polyhedron, double[] costs) {
    int[] costed = IntStream.range(0, costs.length).filter(j -> costs[j] != 0).toArray();
    double[] costRow = Arrays.stream(costed).mapToDouble(j -> costs[j]).toArray();
    double[] logs = new double[costs.length];
    double moved = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
      double[] sums = new double[logs.length];
      int[] counts = new int[logs.length];
      addExponents(costed, costRow, logs, sums, counts);
      for (int i = 0; i < polyhedron.rows(); i++) {
        addExponents(polyhedron.indices(i), polyhedron.values(i), logs, sums, counts);
      }
      Arrays.setAll(sums, j -> sums[j] / Math.max(1, counts[j]));
      moved = VectorArithmetic.largest(Vectors.minus(sums, logs));
      logs = sums;
    }
    return new Equilibration(
        polyhedron, Arrays.stream(logs).mapToInt(e -> (int) Math.rint(e)).toArray());
  }

  /** Adds a row's exponents to its columns' sums, less the row's mean in the present units. */
  private static void addExponents(
      int[] columns, double[] row, double[] logs, double[] sums, int[] counts) {
    double total = 0;
    for (int k = 0; k < columns.length; k++) {
      total += Math.getExponent(row[k]) - logs[columns[k]];
    }
    double mean = total / columns.length;
    for (int k = 0; k < columns.length; k++) {
      sums[columns[k]] += Math.getExponent(row[k]) - mean;
      counts[columns[k]]++;
    }
  }

  /** Returns this scaling with each column's unit about so many times as large. */
  Equilibration stretched(double[] factors) {
    int[] stretched = new int[factors.length];
    Arrays.setAll(stretched, j -> columnExponents[j] - Math.getExponent(factors[j]));
    return Arrays.equals(stretched, columnExponents)
        ? this
        : new Equilibration(original, stretched);
  }

  /** Returns the power of 2 by which a constraint was multiplied. */
  int exponent(int constraint) {
    return exponents[constraint];
  }

  boolean hasUnitsOf(Equilibration other) {
    return Arrays.equals(columnExponents, other.columnExponents);
  }

  public Polyhedron scaled() {
    return scaled;
  }

  double[] scaleCosts(double[] costs) {
    return shifted(costs, columnExponents, -1);
  }

  public double[] scalePoint(double[] x) {
    return shifted(x, columnExponents, 1);
  }

  public double[] restorePoint(double[] x) {
    return shifted(x, columnExponents, -1);
  }

  double[] scaleMultipliers(double[] y) {
    return shifted(y, exponents, -1);
  }

  double[] restoreMultipliers(double[] y) {
    return shifted(y, exponents, 1);
  }

  private static double[] shifted(double[] vector, int[] exponents, int sign) {
    double[] result = new double[vector.length];
    Arrays.setAll(result, i -> Math.scalb(vector[i], sign * exponents[i]));
    return result;
  }
}
