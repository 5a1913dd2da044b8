package dev.bicone.lp.internal.factor;

/**
 * Takes the pivots that are alone in their column, and then those alone in their row. They change
 * no other entry, and are most of a usual basis.
 */
final class SingletonElimination {
  private SingletonElimination() {}

  /** Pivots on the singletons that are above their column's least pivot, earlier columns first. */
  static void run(CompressedMatrix columns, double[] leastPivots, PivotSequence sequence) {
    CompressedMatrix rows = columns.transposed(sequence.stepOfRow.length);
    take(columns, rows, true, leastPivots, sequence);
    take(rows, columns, false, leastPivots, sequence);
  }

  private static void take(
      CompressedMatrix lines,
      CompressedMatrix across,
      boolean areColumns,
      double[] leastPivots,
      PivotSequence sequence) {
    int[] stepOfLine = areColumns ? sequence.stepOfColumn : sequence.stepOfRow;
    int[] stepAcross = areColumns ? sequence.stepOfRow : sequence.stepOfColumn;
    int[] counts = new int[lines.lines()];
    int[] queue = new int[counts.length];
    int queued = 0;
    for (int line = 0; line < counts.length; line++) {
      if (stepOfLine[line] < 0) {
        for (int e = lines.starts[line]; e < lines.ends[line]; e++) {
          counts[line] += stepAcross[lines.indices[e]] < 0 ? 1 : 0;
        }
        if (counts[line] == 1) {
          queue[queued++] = line;
        }
      }
    }
    for (int next = 0; next < queued; next++) {
      int line = queue[next];
      if (counts[line] != 1) {
        continue;
      }
      int e = lines.starts[line];
      while (stepAcross[lines.indices[e]] >= 0) {
        e++;
      }
      int other = lines.indices[e];
      int column = areColumns ? line : other;
      if (Math.abs(lines.values[e]) > leastPivots[column]) {
        sequence.add(areColumns ? other : line, column, lines.values[e]);
        for (int f = across.starts[other]; f < across.ends[other]; f++) {
          if (--counts[across.indices[f]] == 1) {
            queue[queued++] = across.indices[f];
          }
        }
      }
    }
  }
}
