package dev.bicone.engine.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.ProgramBuilder;
import java.util.Random;

/** Seeded programs for the tests. */
final class SeededPrograms {
  private SeededPrograms() {}

  /**
   * Returns a program with small whole entries and every kind of bound, most of them tight at one
   * point, so that it is degenerate and has many optima.
   *
   * @param feasible whether the sides are kept on the right side of that point
   * @param bounded whether the costs come from multipliers of valid signs
   */
  static LinearProgram random(long seed, int size, boolean feasible, boolean bounded) {
    Random random = new Random(seed);
    int n = 1 + size / 2 + random.nextInt(size);
    int m = size / 2 + random.nextInt(size);
    int sense = random.nextBoolean() ? 1 : -1;
    ProgramBuilder model = LinearProgram.builder().constant(random.nextInt(5));
    double[] x = random.ints(n, -3, 4).asDoubleStream().toArray();
    double[] costs = new double[n];
    for (int j = 0; j < n; j++) {
      double[] sides = sides(random, x[j]);
      model.addColumn("x" + j, 0, sides[0], sides[1]);
      costs[j] = bounded ? multiplier(random, sides) : random.nextInt(7) - 3;
    }
    for (int i = 0; i < m; i++) {
      int row = model.addRow("r" + i, 0, 0);
      double[] entries = new double[n];
      double activity = feasible ? 0 : random.nextInt(9) - 4;
      for (int k = random.nextInt(6); k > 0; k--) {
        entries[random.nextInt(n)] = random.nextInt(9) - 4;
      }
      for (int j = 0; j < n; j++) {
        activity += entries[j] * x[j];
      }
      double[] sides = sides(random, activity);
      double multiplier = multiplier(random, sides);
      model.setRowBounds(row, sides[0], sides[1]);
      for (int j = 0; j < n; j++) {
        model.addEntry(row, j, entries[j]);
        costs[j] += multiplier * entries[j];
      }
    }
    for (int j = 0; j < n; j++) {
      model.setCost(j, sense * costs[j]);
    }
    return (sense < 0 ? model.maximize() : model).build();
  }

  private static double[] sides(Random random, double value) {
    double lower = value - Math.max(0, random.nextInt(6) - 2);
    double upper = value + Math.max(0, random.nextInt(6) - 2);
    return new double[] {
      random.nextInt(3) == 0 ? NEGATIVE_INFINITY : lower,
      random.nextBoolean() ? POSITIVE_INFINITY : upper
    };
  }

  private static double multiplier(Random random, double[] sides) {
    int value = random.nextInt(5) - 2;
    return Double.isFinite(sides[value > 0 ? 0 : 1]) ? value : 0;
  }

  /** Returns the same program with each row and column in units up to 10 ^ digits away. */
  static LinearProgram rescaled(LinearProgram program, long seed, int digits) {
    Random random = new Random(seed);
    double[] units =
        random.doubles(program.columns(), -digits, digits).map(e -> Math.pow(10, e)).toArray();
    ProgramBuilder model = LinearProgram.builder().constant(program.constant());
    for (int j = 0; j < units.length; j++) {
      double unit = units[j];
      model.addColumn(
          "x" + j,
          program.cost(j) * unit,
          program.columnLower(j) / unit,
          program.columnUpper(j) / unit);
    }
    for (int i = 0; i < program.rows(); i++) {
      double factor = Math.pow(10, random.nextDouble(-digits, digits));
      int row = model.addRow("r" + i, factor * program.rowLower(i), factor * program.rowUpper(i));
      program.forEachEntry(i, (j, value) -> model.addEntry(row, j, factor * value * units[j]));
    }
    return (program.isMaximized() ? model.maximize() : model).build();
  }

  /** Returns the same program with its origin moved, exactly if all its numbers are whole. */
  static LinearProgram shifted(LinearProgram program, double[] shift) {
    ProgramBuilder model = copy(program);
    double constant = program.constant();
    for (int j = 0; j < shift.length; j++) {
      model.setColumnBounds(
          j, program.columnLower(j) + shift[j], program.columnUpper(j) + shift[j]);
      constant -= program.cost(j) * shift[j];
    }
    for (int i = 0; i < program.rows(); i++) {
      double[] moved = {0};
      program.forEachEntry(i, (j, value) -> moved[0] += value * shift[j]);
      model.setRowBounds(i, program.rowLower(i) + moved[0], program.rowUpper(i) + moved[0]);
    }
    return model.constant(constant).build();
  }

  /** Returns the same program with a finite side in place of each infinite one. */
  static LinearProgram boxed(LinearProgram program, double far) {
    ProgramBuilder model = copy(program);
    for (int j = 0; j < program.columns(); j++) {
      model.setColumnBounds(
          j, Math.max(-far, program.columnLower(j)), Math.min(far, program.columnUpper(j)));
    }
    for (int i = 0; i < program.rows(); i++) {
      model.setRowBounds(
          i, Math.max(-far, program.rowLower(i)), Math.min(far, program.rowUpper(i)));
    }
    return model.build();
  }

  /** Returns exactly the same program, with each row times a power of two up to 2 ^ bits away. */
  static LinearProgram withRowsRescaled(LinearProgram program, long seed, int bits) {
    Random random = new Random(seed);
    return copy(program, random.ints(program.rows(), -bits, bits + 1).toArray()).build();
  }

  static ProgramBuilder copy(LinearProgram program) {
    return copy(program, new int[program.rows()]);
  }

  private static ProgramBuilder copy(LinearProgram program, int[] exponents) {
    ProgramBuilder model = LinearProgram.builder().constant(program.constant());
    for (int j = 0; j < program.columns(); j++) {
      model.addColumn("x" + j, program.cost(j), program.columnLower(j), program.columnUpper(j));
    }
    for (int i = 0; i < program.rows(); i++) {
      double factor = Math.scalb(1.0, exponents[i]);
      int row = model.addRow("r" + i, factor * program.rowLower(i), factor * program.rowUpper(i));
      program.forEachEntry(i, (j, value) -> model.addEntry(row, j, factor * value));
    }
    return program.isMaximized() ? model.maximize() : model;
  }

  /** Returns the paper's kind of program: dense random rows around the origin, and free columns. */
  static LinearProgram dense(long seed, int columns, int rows) {
    Random random = new Random(seed);
    ProgramBuilder model = LinearProgram.builder();
    for (int j = 0; j < columns; j++) {
      model.addFreeColumn("x" + j, random.nextGaussian());
    }
    for (int i = 0; i < rows; i++) {
      int row = model.addRow("r" + i, NEGATIVE_INFINITY, 1 + random.nextDouble());
      for (int j = 0; j < columns; j++) {
        model.addEntry(row, j, random.nextGaussian());
      }
    }
    return model.build();
  }

  /** Returns the assignment of n sources to n sinks at a cost of (i - j + 3)², which is 9n. */
  static LinearProgram assignment(int n) {
    ProgramBuilder model = LinearProgram.builder();
    for (int i = 0; i < 2 * n; i++) {
      model.addRow("r" + i, 1, 1);
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int column = model.addColumn(i + ">" + j, Math.pow(i - j + 3, 2));
        model.addEntry(i, column, 1).addEntry(n + j, column, 1);
      }
    }
    return model.build();
  }

  /**
   * Returns a small program whose costs, sides and entries each span so many powers of ten each
   * way.
   */
  static LinearProgram spread(long seed, int costDigits, int sideDigits, int entryDigits) {
    Random random = new Random(seed);
    ProgramBuilder model = LinearProgram.builder();
    int columns = 2 + random.nextInt(5);
    for (int j = 0; j < columns; j++) {
      int kind = random.nextInt(6);
      model.addColumn(
          "x" + j,
          random.nextInt(5) == 0 ? 0 : spread(random, costDigits),
          kind == 0 ? Double.NEGATIVE_INFINITY : 0,
          kind < 3 ? Double.POSITIVE_INFINITY : Math.abs(spread(random, sideDigits)));
    }
    for (int i = random.nextInt(5); i >= 0; i--) {
      ProgramBuilder.Row row = model.row("r" + i);
      for (int j = 0; j < columns; j++) {
        row.plus(random.nextInt(5) < 3 ? spread(random, entryDigits) : 0, j);
      }
      row.atMost(random.nextInt(6) == 0 ? 0 : Math.abs(spread(random, sideDigits)));
    }
    return model.build();
  }

  private static double spread(Random random, int digits) {
    double size = (1 + random.nextInt(9)) * Math.pow(10, random.nextInt(2 * digits + 1) - digits);
    return random.nextBoolean() ? size : -size;
  }
}
