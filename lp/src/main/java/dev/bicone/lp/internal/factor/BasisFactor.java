package dev.bicone.lp.internal.factor;

/**
 * A basis B of a matrix [-I, A], as L D U and the columns that have been replaced since (the
 * product form). D is diagonal but for a dense corner, which has a factor of its own. The basis's
 * columns are numbered by <i>position</i>, which is their step in the elimination.
 */
public final class BasisFactor {
  /** A factorisation takes about as long as this many multiplications for each of its entries. */
  private static final double FACTOR_WORK = 30;

  /** Rounding gathers with each update, so there are never more than this. */
  private static final int MOST_UPDATES = 1000;

  /** The basis of no rows. */
  public static final BasisFactor EMPTY =
      new BasisFactor(new EntryList().compressed(0), 0, new int[0], 0);

  /** The column of the matrix at each position. */
  public final int[] members;

  private final int[] stepOfRow;
  private final int[] rowOfStep;
  private final double[] pivots;
  private final DenseFactor corner;
  private final CompressedMatrix lowerColumns;
  private final CompressedMatrix lowerRows;
  private final CompressedMatrix upperColumns;
  private final CompressedMatrix upperRows;

  /** Each update's entries, of which the first is its pivot. */
  private final EntryList etas = new EntryList();

  private final int[] etaStarts = new int[MOST_UPDATES + 1];
  private int updates;
  private double updateWork;

  /**
   * Factors independent columns among the candidates, and completes them from -I.
   *
   * @param columns the matrix, whose first columns are those of -I
   * @param candidates rising numbers of columns
   * @param dependence a column is left out if elimination leaves no more than this share of it
   */
  public BasisFactor(CompressedMatrix columns, int rows, int[] candidates, double dependence) {
    CompressedMatrix matrix = columns.select(candidates);
    double[] leastPivots = new double[candidates.length];
    for (int j = 0; j < candidates.length; j++) {
      leastPivots[j] = dependence * matrix.largest(j);
    }
    PivotSequence sequence = new PivotSequence(rows, candidates.length);
    SingletonElimination.run(matrix, leastPivots, sequence);
    int singletons = sequence.steps;
    MarkowitzElimination.run(matrix, leastPivots, sequence);
    stepOfRow = sequence.stepOfRow;
    pivots = sequence.pivots;
    corner = sequence.corner;
    members = new int[rows];
    rowOfStep = new int[rows];
    complete(candidates, sequence);
    EntryList lower = sequence.lower;
    for (int e = 0; e < lower.size; e++) {
      lower.indices[e] = stepOfRow[lower.indices[e]];
      lower.values[e] /= pivots[lower.lines[e]];
    }
    EntryList upper = keptUpper(sequence);
    addUnchanged(matrix, sequence.stepOfColumn, singletons, lower, upper);
    lowerColumns = lower.compressed(rows);
    lowerRows = lowerColumns.transposed(rows);
    upperRows = upper.compressed(rows);
    upperColumns = upperRows.transposed(rows);
  }

  private void complete(int[] candidates, PivotSequence sequence) {
    for (int j = 0; j < candidates.length; j++) {
      if (sequence.stepOfColumn[j] >= 0) {
        members[sequence.stepOfColumn[j]] = candidates[j];
      }
    }
    for (int i : corner.rows) {
      completeRow(i, sequence);
    }
    for (int i = 0; i < members.length; i++) {
      completeRow(i, sequence);
      rowOfStep[stepOfRow[i]] = i;
    }
  }

  private void completeRow(int row, PivotSequence sequence) {
    if (stepOfRow[row] < 0) {
      members[sequence.steps] = row;
      pivots[sequence.steps] = -1;
      stepOfRow[row] = sequence.steps++;
    }
  }

  /** Returns U's computed entries by step, without those of the columns that were left out. */
  private EntryList keptUpper(PivotSequence sequence) {
    EntryList upper = sequence.upper;
    int found = upper.size;
    upper.size = 0;
    for (int e = 0; e < found; e++) {
      int step = sequence.stepOfColumn[upper.indices[e]];
      if (step >= 0) {
        upper.add(upper.lines[e], step, upper.values[e] / pivots[upper.lines[e]]);
      }
    }
    return upper;
  }

  /** The entries in a singleton's row or column go into the factors as they are. */
  private void addUnchanged(
      CompressedMatrix matrix,
      int[] stepOfColumn,
      int singletons,
      EntryList lower,
      EntryList upper) {
    for (int j = 0; j < stepOfColumn.length; j++) {
      int step = stepOfColumn[j];
      for (int e = matrix.starts[j]; step >= 0 && e < matrix.ends[j]; e++) {
        int rowStep = stepOfRow[matrix.indices[e]];
        if (rowStep < step && rowStep < singletons) {
          upper.add(rowStep, step, matrix.values[e] / pivots[rowStep]);
        } else if (step < rowStep && step < singletons) {
          lower.add(step, rowStep, matrix.values[e] / pivots[step]);
        }
      }
    }
  }

  /**
   * Returns where a row's entry stands in the right side of a solve, or the transpose's solution.
   */
  public int placeOfRow(int row) {
    return stepOfRow[row];
  }

  /** Undoes {@link #placeOfRow}. */
  public int rowAt(int place) {
    return rowOfStep[place];
  }

  /** Replaces b by the packed solution of B x = b, without entries that are only noise. */
  public void solve(SparseVector vector, double noise) {
    vector.solveLower(lowerColumns, noise);
    corner.solve(vector);
    vector.divide(pivots);
    vector.solveUpper(upperColumns, noise);
    for (int k = 0; k < updates; k++) {
      int first = etaStarts[k];
      int position = etas.indices[first];
      if (vector.values[position] != 0) {
        double value = vector.values[position] / etas.values[first];
        vector.values[position] = value;
        if (Math.abs(value) > noise) {
          vector.addEntries(-value, etas.indices, etas.values, first + 1, etaStarts[k + 1], 0);
        }
      }
    }
    vector.pack(noise);
  }

  /** Replaces c by the packed solution of B'y = c, without entries that are only noise. */
  public void solveTransposed(SparseVector vector, double noise) {
    double[] values = vector.values;
    for (int k = updates - 1; k >= 0; k--) {
      int first = etaStarts[k];
      int position = etas.indices[first];
      double sum = values[position];
      for (int e = first + 1; e < etaStarts[k + 1]; e++) {
        sum -= etas.values[e] * values[etas.indices[e]];
      }
      values[position] = 0;
      if (sum != 0) {
        vector.add(position, sum / etas.values[first]);
      }
    }
    vector.solveLower(upperRows, noise);
    vector.divide(pivots);
    corner.solveTransposed(vector);
    vector.solveUpper(lowerRows, noise);
    vector.pack(noise);
  }

  /** Puts a column of the matrix at a position, given what {@link #solve} made of it. */
  public void replace(int position, int column, SparseVector solved) {
    members[position] = column;
    etas.add(updates, position, solved.values[position]);
    for (int k = 0; k < solved.count; k++) {
      if (solved.indices[k] != position) {
        etas.add(updates, solved.indices[k], solved.values[solved.indices[k]]);
      }
    }
    etaStarts[++updates] = etas.size;
    updateWork += etas.size;
  }

  /** Returns how many columns have been replaced. */
  public int updates() {
    return updates;
  }

  /** Returns whether the updates have cost as much as a new factor, which must then be made. */
  public boolean isWorn() {
    double entries = (double) members.length + lowerRows.entries() + upperRows.entries();
    entries += (double) corner.size() * corner.rows.length;
    return updates == MOST_UPDATES || updateWork > FACTOR_WORK * entries;
  }
}
