package dev.bicone.lp.internal.model;

import java.util.Arrays;

/**
 * A program whose entries, sides and costs presolve may change. It is stored by rows and by
 * columns.
 */
final class EditableProgram {
  /**
   * A sum that cancels to this share of a term is taken for zero, or its rounding would upset the
   * scaling. The proof is on the original program, so a mistake only costs time.
   */
  private static final double CANCELLED = 1e-14;

  final int rows;
  final int constraints;

  /** By constraint: the rows, and then the columns. A row has no cost. */
  final double[] lower;

  final double[] upper;
  final double[] costs;

  /** Whether a constraint has changed since it was last looked at. */
  final boolean[] isChanged;

  private final boolean[] isRemoved;

  /** Each constraint's entries, among which some may have become zero. */
  private final int[][] lists;

  private final int[] listed;
  private final int[] counts;

  /** Each entry's row plus its column, so that either gives the other. */
  private int[] ends;

  private double[] values;
  private int entries;

  EditableProgram(Polyhedron polyhedron, double[] columnCosts) {
    rows = polyhedron.rows();
    constraints = polyhedron.constraints();
    lower = new double[constraints];
    upper = new double[constraints];
    costs = new double[constraints];
    System.arraycopy(columnCosts, 0, costs, rows, columnCosts.length);
    isChanged = new boolean[constraints];
    isRemoved = new boolean[constraints];
    lists = new int[constraints][];
    listed = new int[constraints];
    counts = new int[constraints];
    ends = new int[Math.toIntExact(polyhedron.entries())];
    values = new double[ends.length];
    int[] sizes = new int[constraints];
    for (int i = 0; i < rows; i++) {
      sizes[i] = polyhedron.indices(i).length;
      for (int j : polyhedron.indices(i)) {
        sizes[rows + j]++;
      }
    }
    for (int k = 0; k < constraints; k++) {
      lower[k] = polyhedron.lower(k);
      upper[k] = polyhedron.upper(k);
      lists[k] = new int[sizes[k]];
      isChanged[k] = true;
    }
    for (int i = 0; i < rows; i++) {
      double[] row = polyhedron.values(i);
      for (int k = 0; k < sizes[i]; k++) {
        insert(i, rows + polyhedron.indices(i)[k], row[k]);
      }
    }
  }

  boolean isRemoved(int constraint) {
    return isRemoved[constraint];
  }

  boolean isFixed(int constraint) {
    return lower[constraint] == upper[constraint];
  }

  int count(int constraint) {
    return counts[constraint];
  }

  /** Returns a copy of a row's or a column's entries. */
  Line line(int constraint) {
    int[] list = lists[constraint];
    int[] others = new int[counts[constraint]];
    double[] found = new double[others.length];
    int kept = 0;
    for (int k = 0; k < listed[constraint]; k++) {
      if (values[list[k]] != 0) {
        others[kept] = ends[list[k]] - constraint;
        found[kept] = values[list[k]];
        list[kept++] = list[k];
      }
    }
    listed[constraint] = kept;
    return new Line(others, found);
  }

  /** Removes a row or a column, and returns the entries that it had. */
  Line remove(int constraint) {
    Line line = line(constraint);
    for (int k = 0; k < line.others.length; k++) {
      values[lists[constraint][k]] = 0;
      counts[line.others[k]]--;
      isChanged[line.others[k]] = true;
    }
    counts[constraint] = 0;
    isRemoved[constraint] = true;
    return line;
  }

  /** Sets a constraint's sides, which concerns each constraint that it shares an entry with. */
  void setSides(int constraint, double from, double to) {
    lower[constraint] = from;
    upper[constraint] = to;
    isChanged[constraint] = true;
    for (int other : line(constraint).others) {
      isChanged[other] = true;
    }
  }

  /** Takes an amount from both sides of a row. */
  void shiftSides(int row, double amount) {
    lower[row] = sum(lower[row], -amount);
    upper[row] = sum(upper[row], -amount);
  }

  /** Adds to a column's cost. */
  void shiftCost(int column, double amount) {
    costs[column] = sum(costs[column], amount);
  }

  /** Adds to an entry, which need not exist. */
  void addTo(int row, int column, double amount) {
    isChanged[row] = true;
    isChanged[column] = true;
    int shorter = listed[row] < listed[column] ? row : column;
    for (int k = 0; k < listed[shorter]; k++) {
      int entry = lists[shorter][k];
      if (ends[entry] == row + column && values[entry] != 0) {
        values[entry] = sum(values[entry], amount);
        counts[row] -= values[entry] == 0 ? 1 : 0;
        counts[column] -= values[entry] == 0 ? 1 : 0;
        return;
      }
    }
    if (amount != 0) {
      insert(row, column, amount);
    }
  }

  private static double sum(double a, double b) {
    return Math.abs(a + b) <= CANCELLED * Math.abs(b) ? 0 : a + b;
  }

  private void insert(int row, int column, double value) {
    if (entries == ends.length) {
      ends = Arrays.copyOf(ends, entries + entries / 2 + 1);
      values = Arrays.copyOf(values, ends.length);
    }
    ends[entries] = row + column;
    values[entries] = value;
    list(row);
    list(column);
    entries++;
  }

  private void list(int constraint) {
    if (listed[constraint] == lists[constraint].length) {
      lists[constraint] = Arrays.copyOf(lists[constraint], 2 * listed[constraint] + 1);
    }
    lists[constraint][listed[constraint]++] = entries;
    counts[constraint]++;
  }

  /** A row's or a column's entries, each with the constraint that crosses it there. */
  static final class Line {
    final int[] others;
    final double[] values;

    Line(int[] others, double[] values) {
      this.others = others;
      this.values = values;
    }

    /** Returns the product with a vector that has an entry for each constraint. */
    double dot(double[] vector) {
      AccurateSum sum = new AccurateSum();
      for (int k = 0; k < others.length; k++) {
        sum.add(values[k], vector[others[k]]);
      }
      return sum.value();
    }
  }
}
