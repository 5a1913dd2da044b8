package dev.bicone.lp.internal.model;

import dev.bicone.commons.Vectors;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The points x with {@code lower <= (Ax, x) <= upper}. Its <i>constraints</i> are the rows of A
 * followed by a bound for each column. Arrays are adopted, and nobody changes them afterwards.
 */
public final class Polyhedron {
  /** Above this share of entries, streaming over zeros beats gathering. */
  private static final double DENSE = 0.3;

  /** Beyond this share of its terms, a plain sum gives a slack to enough digits. */
  private static final double NEAR = 1e-6;

  /** A distance below this share of its terms says nothing of the scale. */
  private static final double NOISE = 1e-14;

  private final int[][] indices;
  private final RowValues values;
  private final double[] lower;
  private final double[] upper;

  /** Takes each row's rising columns and their values, and each constraint's two sides. */
  public Polyhedron(int[][] indices, double[][] values, double[] lower, double[] upper) {
    this(indices, RowValues.stored(values), lower, upper);
  }

  /** Takes the same, with values that need not be stored. */
  public Polyhedron(int[][] indices, RowValues values, double[] lower, double[] upper) {
    this.indices = indices;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
  }

  public int rows() {
    return indices.length;
  }

  public int columns() {
    return lower.length - indices.length;
  }

  public int constraints() {
    return lower.length;
  }

  /** Returns the constraint that bounds a column. */
  public int boundOf(int column) {
    return rows() + Objects.checkIndex(column, columns());
  }

  public int[] indices(int row) {
    return indices[row];
  }

  /** Returns {@link RowValues#of a row's values}, which may have to be made. */
  public double[] values(int row) {
    return values.of(row);
  }

  public double lower(int constraint) {
    return lower[constraint];
  }

  public double upper(int constraint) {
    return upper[constraint];
  }

  public long entries() {
    return RowValues.entries(indices);
  }

  /**
   * Returns whether the constraints' normals, with those of the bounds, are best stored densely.
   */
  public boolean isDense() {
    long bounds =
        IntStream.range(rows(), constraints())
            .filter(i -> Double.isFinite(lower[i]) || Double.isFinite(upper[i]))
            .count();
    return entries() + bounds > DENSE * columns() * (rows() + bounds);
  }

  /** Returns the side that a multiplier presses on: the lower one if it is positive. */
  public double side(int constraint, double multiplier) {
    return multiplier > 0 ? lower[constraint] : upper[constraint];
  }

  public boolean isEquality(int constraint) {
    return lower[constraint] == upper[constraint];
  }

  /** Returns how far an activity lies outside a constraint's bounds. */
  public double violation(int constraint, double activity) {
    return Math.max(0, Math.max(lower[constraint] - activity, activity - upper[constraint]));
  }

  /** Returns the length of the violations of all constraints. */
  public double violation(Sums activities) {
    double[] violations = new double[constraints()];
    Arrays.setAll(violations, i -> violation(i, activities.values[i]));
    return Vectors.length(violations);
  }

  public boolean hasCrossedBounds() {
    return IntStream.range(0, constraints()).anyMatch(i -> lower[i] > upper[i]);
  }

  /** Returns the nearest point within the columns' bounds. */
  public double[] clamp(double[] x) {
    double[] clamped = new double[x.length];
    Arrays.setAll(clamped, j -> Math.max(lower[rows() + j], Math.min(upper[rows() + j], x[j])));
    return clamped;
  }

  /** Returns the multipliers without those that press on an infinite side. */
  double[] withValidSigns(double[] multipliers) {
    double[] valid = multipliers.clone();
    for (int i = 0; i < valid.length; i++) {
      valid[i] = Double.isFinite(side(i, valid[i])) ? valid[i] : 0;
    }
    return valid;
  }

  /** Returns the directions in which this polyhedron has no end. */
  public Polyhedron recessionCone() {
    return new Polyhedron(indices, values, throughOrigin(lower), throughOrigin(upper));
  }

  /** Returns this polyhedron with some columns fixed at zero. */
  public Polyhedron withZeroColumns(IntPredicate isZero) {
    Polyhedron copy = new Polyhedron(indices, values, lower.clone(), upper.clone());
    for (int j : IntStream.range(0, columns()).filter(isZero).toArray()) {
      copy.lower[boundOf(j)] = 0;
      copy.upper[boundOf(j)] = 0;
    }
    return copy;
  }

  /** Returns the polyhedron whose rows are these columns, with the given sides. */
  public Polyhedron transposed(double[] lowerSides, double[] upperSides) {
    int[] counts = new int[columns()];
    Arrays.stream(indices).flatMapToInt(Arrays::stream).forEach(j -> counts[j]++);
    int[][] rows = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    double[][] entries = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (int i = rows() - 1; i >= 0; i--) {
      double[] row = values(i);
      for (int k = 0; k < indices[i].length; k++) {
        int j = indices[i][k];
        rows[j][--counts[j]] = i;
        entries[j][counts[j]] = row[k];
      }
    }
    return new Polyhedron(rows, entries, lowerSides, upperSides);
  }

  private static double[] throughOrigin(double[] sides) {
    return Arrays.stream(sides).map(side -> Double.isFinite(side) ? 0 : side).toArray();
  }

  /**
   * Returns every constraint's activity: Ax followed by x. Those near a side have twice the
   * precision.
   */
  public Sums activities(double[] x) {
    Sums sums = new Sums(constraints());
    if (VectorArithmetic.largest(x) == 0) {
      // Most searches start at the origin.
      return sums;
    }
    for (int i = 0; i < rows(); i++) {
      measure(i, x, sums);
    }
    for (int j = 0; j < x.length; j++) {
      sums.values[rows() + j] = x[j];
      sums.magnitudes[rows() + j] = Math.abs(x[j]);
    }
    return sums;
  }

  /** A method for one row is compiled sooner, and for less, than a loop over all. */
  private void measure(int row, double[] x, Sums sums) {
    int[] columns = indices[row];
    double[] entries = values(row);
    double sum = 0;
    double magnitude = 0;
    for (int k = 0; k < columns.length; k++) {
      double term = entries[k] * x[columns[k]];
      sum += term;
      magnitude += Math.abs(term);
    }
    sums.values[row] = sum;
    sums.magnitudes[row] = magnitude;
    if (Math.min(Math.abs(sum - lower[row]), Math.abs(sum - upper[row])) < NEAR * magnitude) {
      sums.set(row, activity(columns, entries, x));
    }
  }

  private static AccurateSum activity(int[] columns, double[] entries, double[] x) {
    AccurateSum sum = new AccurateSum();
    for (int k = 0; k < columns.length; k++) {
      sum.add(entries[k], x[columns[k]]);
    }
    return sum;
  }

  /** Returns the weighted sum of the leading constraints' normals: the rows', or all of them. */
  public Sums combine(double[] weights) {
    AccurateSum[] columns = new AccurateSum[columns()];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = new AccurateSum();
    }
    for (int i = 0; i < weights.length; i++) {
      if (i >= rows()) {
        columns[i - rows()].add(weights[i], 1);
      } else if (weights[i] != 0) {
        addRow(weights[i], indices[i], values(i), columns);
      }
    }
    Sums sums = new Sums(columns.length);
    for (int j = 0; j < columns.length; j++) {
      sums.set(j, columns[j]);
    }
    return sums;
  }

  private static void addRow(double weight, int[] columns, double[] entries, AccurateSum[] sums) {
    for (int k = 0; k < columns.length; k++) {
      sums[columns[k]].add(weight, entries[k]);
    }
  }

  /** Returns this polyhedron with only the listed rows. */
  public Polyhedron withRows(int[] rows) {
    int[][] keptIndices = new int[rows.length][];
    double[] from = new double[rows.length + columns()];
    double[] to = new double[from.length];
    for (int k = 0; k < rows.length; k++) {
      keptIndices[k] = indices[rows[k]];
      from[k] = lower[rows[k]];
      to[k] = upper[rows[k]];
    }
    System.arraycopy(lower, rows(), from, rows.length, columns());
    System.arraycopy(upper, rows(), to, rows.length, columns());
    return new Polyhedron(keptIndices, k -> values(rows[k]), from, to);
  }

  /**
   * Returns the unit in which a constraint's violation is held against the tolerance: 1, or less if
   * all of its entries are. It does not depend on where the origin is.
   */
  public double unit(int constraint) {
    if (constraint >= rows() || indices[constraint].length == 0) {
      return 1;
    }
    double largest = 0;
    double[] entries = values(constraint);
    for (int k = 0; k < indices[constraint].length && largest < 1; k++) {
      largest = Math.max(largest, Math.abs(entries[k]));
    }
    return Math.min(1, largest);
  }

  /**
   * Returns a typical distance to a side from the point of the bounds that is nearest to the
   * origin, or 1 if there is none. Sides that stand for infinity are left out: those beyond a wide
   * gap in the distances, above the typical violated side.
   */
  double typicalSide() {
    Sums start = activities(clamp(new double[columns()]));
    double[] distances = new double[2 * constraints()];
    double[] violations = new double[constraints()];
    for (int i = 0; i < constraints(); i++) {
      double noise = NOISE * start.magnitudes[i];
      double below = start.above(i, lower[i]);
      double above = -start.above(i, upper[i]);
      distances[2 * i] = Math.abs(below) > noise ? below : 0;
      distances[2 * i + 1] = Math.abs(above) > noise ? above : 0;
      violations[i] = Math.min(0, Math.min(distances[2 * i], distances[2 * i + 1]));
    }
    return VectorArithmetic.typicalBelowGap(distances, VectorArithmetic.typical(violations, 0), 1);
  }

  /** Sums, each with the summed sizes of its terms, against which its error is measured. */
  public static final class Sums {
    public final double[] values;
    public final double[] magnitudes;

    private final double[] remainders;

    private Sums(int count) {
      values = new double[count];
      magnitudes = new double[count];
      remainders = new double[count];
    }

    /** Returns by how much a sum exceeds a value, without the rounding of the sum. */
    public double above(int index, double value) {
      return (values[index] - value) + remainders[index];
    }

    private void set(int index, AccurateSum sum) {
      values[index] = sum.value();
      remainders[index] = sum.remainder();
      magnitudes[index] = sum.magnitude();
    }
  }
}
