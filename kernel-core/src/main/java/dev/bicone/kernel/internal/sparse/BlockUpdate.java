package dev.bicone.kernel.internal.sparse;

import dev.bicone.commons.Products;
import java.util.Arrays;

/**
 * One thread's part in the large updates of a panel by earlier ones. They are matrix products,
 * which read an earlier panel once, and not once for each column that it changes.
 */
final class BlockUpdate {
  /** The fewest columns on either side, and rows, that repay a product's copies. */
  private static final int FEWEST_COLUMNS = 12;

  private static final int FEWEST_ROWS = 100;

  /** Earlier panels that have the same rows from here on share a product, up to this many. */
  private static final int MOST_JOINED = 10;

  private final FactorShape shape;
  private final double[][] columns;
  private final double[] pivots;
  private final double[] magnitudes;
  private final int[] slotOfRow;

  /** The columns that change, the weights of the earlier columns in each, and the changes. */
  private final int[] targets = new int[FactorShape.WIDEST_PANEL];

  private final double[][] weights = new double[targets.length][MOST_JOINED * targets.length];
  private final double[][] changes = new double[targets.length][Products.WIDTH];

  /** Where the rows of the changes lie in the panel in hand. */
  private final int[] slots = new int[Products.WIDTH];

  /** Works on a factor's own arrays, of which the last holds the slots of the panel in hand. */
  BlockUpdate(
      FactorShape shape,
      double[][] columns,
      double[] pivots,
      double[] magnitudes,
      int[] slotOfRow) {
    this.shape = shape;
    this.columns = columns;
    this.pivots = pivots;
    this.magnitudes = magnitudes;
    this.slotOfRow = slotOfRow;
  }

  /** Returns whether it suits the update by a panel, from the first slot that meets the other. */
  static boolean suits(FactorShape shape, int source, int slot) {
    int[] rows = shape.rows[source];
    return shape.firsts[source + 1] - shape.firsts[source] >= FEWEST_COLUMNS
        && rows.length - slot >= FEWEST_ROWS
        && shape.panelOf[rows[slot + FEWEST_COLUMNS - 1]] == shape.panelOf[rows[slot]];
  }

  /**
   * Does some updates in the factor's rows from top up to bottom.
   *
   * @param sources pairs of an earlier panel and its first slot, in rising order
   */
  void apply(int[] sources, int top, int bottom) {
    int first = 0;
    for (int k = 0; k < sources.length; k += 2) {
      if (k + 2 == sources.length || k - first == 2 * (MOST_JOINED - 1) || !joinsNext(sources, k)) {
        applyRun(shape.firsts[sources[first]], sources[k], sources[k + 1], top, bottom);
        first = k + 2;
      }
    }
  }

  private boolean joinsNext(int[] sources, int k) {
    int[] rows = shape.rows[sources[k]];
    int[] next = shape.rows[sources[k + 2]];
    return sources[k + 2] == sources[k] + 1
        && Arrays.equals(rows, sources[k + 1], rows.length, next, sources[k + 3], next.length);
  }

  /** Applies the columns from one up to a panel's last. They all end with that panel's rows. */
  private void applyRun(int first, int source, int slot, int top, int bottom) {
    int[] rows = shape.rows[source];
    int from = slotAt(rows, slot, top);
    int to = slotAt(rows, from, bottom);
    int end = slotAt(rows, slot, shape.firsts[shape.panelOf[rows[slot]] + 1]);
    double[][] run = Arrays.copyOfRange(columns, first, shape.firsts[source + 1]);
    int count = 0;
    for (int s = slot; s < end && from < to; s++) {
      double magnitude = weigh(run, first, rows.length - s, weights[count]);
      if (magnitude > 0 && !Double.isInfinite(pivots[rows[s]])) {
        targets[count++] = rows[s];
        if (s >= from && s < to) {
          magnitudes[rows[s]] += magnitude;
        }
      }
    }
    double[][] used = Arrays.copyOf(weights, count);
    int chunks = count == 0 ? 0 : (to - from + Products.WIDTH - 1) / Products.WIDTH;
    for (int c = 0; c < chunks; c++) {
      int start = from + (int) ((long) (to - from) * c / chunks);
      int stop = from + (int) ((long) (to - from) * (c + 1) / chunks);
      Products.combine(used, run, rows.length - start, stop - start, changes);
      for (int i = start; i < stop; i++) {
        slots[i - start] = slotOfRow[rows[i]];
      }
      int t = 0;
      for (; start >= end && t + 3 < count; t += 4) {
        scatterFour(t, stop - start);
      }
      for (; t < count; t++) {
        int diagonal = start < end ? slotAt(rows, start, targets[t]) : start;
        scatter(t, diagonal - start, stop - start);
      }
    }
  }

  /** Returns the first slot, from one on, whose row is not above a row. */
  private static int slotAt(int[] rows, int from, int row) {
    int found = Arrays.binarySearch(rows, from, rows.length, row);
    return found < 0 ? ~found : found;
  }

  /** Writes the weights of a run in one column, and returns the size of its pivot's terms. */
  private double weigh(double[][] run, int first, int fromEnd, double[] out) {
    double magnitude = 0;
    for (int k = 0; k < run.length; k++) {
      double entry = run[k][run[k].length - fromEnd];
      out[k] = -entry * pivots[first + k];
      magnitude += Math.abs(entry * out[k]);
    }
    return magnitude;
  }

  private void scatter(int t, int from, int to) {
    double[] column = columns[targets[t]];
    double[] change = changes[t];
    for (int i = from; i < to; i++) {
      column[slots[i]] += change[i];
    }
  }

  private void scatterFour(int t, int to) {
    double[] a = columns[targets[t]];
    double[] b = columns[targets[t + 1]];
    double[] c = columns[targets[t + 2]];
    double[] d = columns[targets[t + 3]];
    double[] toA = changes[t];
    double[] toB = changes[t + 1];
    double[] toC = changes[t + 2];
    double[] toD = changes[t + 3];
    for (int i = 0; i < to; i++) {
      int slot = slots[i];
      a[slot] += toA[i];
      b[slot] += toB[i];
      c[slot] += toC[i];
      d[slot] += toD[i];
    }
  }
}
