package dev.bicone.engine.arrays;

import dev.bicone.commons.Vectors;
import dev.bicone.lp.ArrayProgram;
import dev.bicone.lp.ArraySolution;
import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.ProgramBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;

/**
 * A program of small whole numbers with many more rows than a round holds, so that shifts and
 * rescalings are exact, and ties are common.
 */
@SuppressWarnings("ArrayRecordComponent")
record WholeRows(
    double[] cost, double[][] rows, double[][] equalities, double[] lower, double[] upper) {
  private static final int ROWS = 1500;

  /** Returns a program that, by its seed, has an optimum, no point, or a ray. */
  static WholeRows random(long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(5);
    int kind = random.nextInt(4);
    double[] cost = random.ints(n, -3, 4).asDoubleStream().toArray();
    double[][] rows = new double[ROWS][];
    for (int i = 0; i < ROWS; i++) {
      rows[i] = random.ints(n + 1, -20, 21).asDoubleStream().toArray();
      rows[i][n] = 100 + random.nextInt(200);
      rows[i][0] = kind == 0 ? -Math.abs(rows[i][0]) : rows[i][0];
    }
    if (kind == 1) {
      double[] opposite = Arrays.stream(rows[random.nextInt(ROWS)]).map(v -> -v).toArray();
      opposite[n] -= 1;
      rows[random.nextInt(ROWS)] = opposite;
    }
    double[][] equalities = new double[random.nextInt(2)][];
    Arrays.setAll(equalities, k -> random.ints(n + 1, -2, 3).asDoubleStream().toArray());
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int j = 0; j < n; j++) {
      lower[j] = random.nextInt(3) == 0 ? -random.nextInt(3) : Double.NEGATIVE_INFINITY;
      upper[j] = random.nextInt(4) == 0 ? random.nextInt(3) : Double.POSITIVE_INFINITY;
    }
    return new WholeRows(cost, rows, equalities, lower, upper);
  }

  /**
   * Returns a bounded program of free columns, in which some rows have zeros and some have none.
   */
  static WholeRows wide(int columns, int count) {
    Random random = new Random(0);
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = random.ints(columns + 1, -500, 501).asDoubleStream().toArray();
      rows[i][columns] = 1000 + random.nextInt(1000);
    }
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    double[] cost = random.ints(columns, -3, 4).asDoubleStream().toArray();
    return new WholeRows(cost, rows, new double[0][], lower, upper);
  }

  int columns() {
    return cost.length;
  }

  /** Returns the same program in x + shift. */
  WholeRows shifted(double shift) {
    return new WholeRows(
        cost,
        shifted(rows, shift),
        shifted(equalities, shift),
        Arrays.stream(lower).map(bound -> bound + shift).toArray(),
        Arrays.stream(upper).map(bound -> bound + shift).toArray());
  }

  private double[][] shifted(double[][] given, double shift) {
    double[][] moved = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
    for (double[] row : moved) {
      row[columns()] += shift * Arrays.stream(row, 0, columns()).sum();
    }
    return moved;
  }

  /** Returns the same program with each row in units of its own. */
  WholeRows rescaled(long seed) {
    Random random = new Random(seed);
    double[][] scaled = new double[rows.length][];
    for (int i = 0; i < scaled.length; i++) {
      int exponent = random.nextInt(-60, 61);
      scaled[i] = Arrays.stream(rows[i]).map(v -> Math.scalb(v, exponent)).toArray();
    }
    return new WholeRows(cost, scaled, equalities, lower, upper);
  }

  WholeRows withIdleBounds() {
    return new WholeRows(
        cost,
        rows,
        equalities,
        Arrays.stream(lower).map(bound -> Math.max(bound, -1e17)).toArray(),
        Arrays.stream(upper).map(bound -> Math.min(bound, 1e17)).toArray());
  }

  ArrayProgram constrain(ArrayProgram goal) {
    double[][] a = new double[equalities.length][];
    double[] b = new double[a.length];
    Arrays.setAll(a, k -> Arrays.copyOf(equalities[k], columns()));
    Arrays.setAll(b, k -> equalities[k][columns()]);
    return goal.withRows(rows).withEqualities(a, b).withBounds(lower, upper);
  }

  ArrayProgram asArrays() {
    return constrain(ArrayProgram.minimize(cost));
  }

  LinearProgram asModel() {
    ProgramBuilder model = LinearProgram.builder();
    for (int j = 0; j < columns(); j++) {
      model.addColumn("x" + j, cost[j], lower[j], upper[j]);
    }
    for (int i = 0; i < rows.length + equalities.length; i++) {
      double[] row = i < rows.length ? rows[i] : equalities[i - rows.length];
      double side = row[columns()];
      model.addRow("r" + i, i < rows.length ? Double.NEGATIVE_INFINITY : side, side);
      for (int j = 0; j < columns(); j++) {
        model.addEntry(i, j, row[j]);
      }
    }
    return model.build();
  }

  /** Returns a.x - b, with no rounding but the last. */
  static double excess(double[] row, double[] x) {
    BigDecimal sum = new BigDecimal(-row[x.length]);
    for (int j = 0; j < x.length; j++) {
      sum = sum.add(new BigDecimal(row[j]).multiply(new BigDecimal(x[j])));
    }
    return sum.doubleValue();
  }

  /** Returns the weighted sum of the rows [a, b]. */
  double[] combine(ArraySolution.RowWeights weights) {
    double[] sum = new double[columns() + 1];
    weights.inequalities().forEach((i, y) -> Vectors.addTo(y, rows[i.intValue()], sum));
    for (int k = 0; k < equalities.length; k++) {
      Vectors.addTo(weights.equalities()[k], equalities[k], sum);
    }
    return sum;
  }
}
