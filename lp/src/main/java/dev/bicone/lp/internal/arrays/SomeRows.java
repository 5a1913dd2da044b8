package dev.bicone.lp.internal.arrays;

import dev.bicone.api.Cone;
import dev.bicone.api.ConeProjector;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Indices;
import dev.bicone.commons.Vectors;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.Solution;
import dev.bicone.lp.internal.arrays.ProgramArrays.Goal;
import dev.bicone.lp.internal.model.Polyhedron;
import dev.bicone.lp.internal.model.RowValues;
import dev.bicone.lp.internal.search.ProgramSearch;
import java.util.Arrays;
import java.util.List;

/** Solves a program that was given as arrays on some of its inequalities. */
public final class SomeRows {
  private SomeRows() {}

  /** The solution's rows are the inequalities, and then the equalities. They have no names. */
  public static Solution solve(
      ProgramArrays program, Cone inequalities, ConeProjector projector, LpOptions options) {
    ProgramSearch search =
        new ProgramSearch(
            polyhedron(program, inequalities), List.of(), List.of(), projector, options);
    return program.goal() == Goal.NEAREST
        ? search.nearestTo(program.vector())
        : search.optimum(program.vector(), 0, program.goal() == Goal.MAXIMUM);
  }

  private static Polyhedron polyhedron(ProgramArrays program, Cone inequalities) {
    int n = program.columns();
    int rows = inequalities.size() + program.equalities().size();
    int[][] indices = new int[rows][];
    double[][] given = new double[rows][];
    double[] lower = new double[rows + n];
    double[] upper = new double[rows + n];
    int[] everyColumn = Indices.below(n);
    int[] places = new int[n + 1];
    double[] entries = new double[n + 1];
    for (int i = 0; i < rows; i++) {
      boolean isEquality = i >= inequalities.size();
      Columns stored = Columns.of(isEquality ? program.equalities() : inequalities);
      int row = isEquality ? i - inequalities.size() : i;
      given[i] = stored.values(row);
      int count = Vectors.pack(given[i], 0, places, entries);
      for (int k = 0; stored.isSparse() && k < count; k++) {
        places[k] = stored.rows(row)[places[k]];
      }
      upper[i] = count > 0 && places[count - 1] == n ? entries[--count] : 0;
      lower[i] = isEquality ? upper[i] : Double.NEGATIVE_INFINITY;
      indices[i] = count == n ? everyColumn : Arrays.copyOf(places, count);
    }
    System.arraycopy(program.lower(), 0, lower, rows, n);
    System.arraycopy(program.upper(), 0, upper, rows, n);
    RowValues values =
        i -> indices[i].length == n ? given[i] : nonZeros(given[i], indices[i].length);
    return new Polyhedron(indices, values.storedIfSmall(indices), lower, upper);
  }

  /** Returns the first so many entries that are not zero. */
  private static double[] nonZeros(double[] entries, int count) {
    double[] found = new double[count];
    for (int from = 0, k = 0; k < count; from++) {
      if (entries[from] != 0) {
        found[k++] = entries[from];
      }
    }
    return found;
  }
}
