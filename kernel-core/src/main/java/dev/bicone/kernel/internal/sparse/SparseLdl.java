package dev.bicone.kernel.internal.sparse;

import dev.bicone.commons.Indices;
import dev.bicone.commons.Loops;
import dev.bicone.commons.Vectors;
import dev.bicone.spi.Execution;
import java.util.Arrays;

/**
 * The factorisation L D L' of a quasi-definite matrix whose diagonal changes while its other
 * entries stay. Each pivot has the sign of its diagonal entry, so any order will do. Panels are
 * finished from left to right, each drawing its updates from those before it.
 */
final class SparseLdl {

  /** Fewer multiplications than this do not repay handing a panel to other threads. */
  private static final double PARALLEL_WORK = 1e6;

  private final FactorShape shape;
  private final Execution execution;

  /** Columns of L over their panel's rows, with zeros on and above the diagonal. */
  private final double[][] columns;

  /** The matrix's entries below the diagonal: column j has those from starts[j] on. */
  private final int[] starts;

  private final int[] slots;
  private final double[] entries;

  private final double[] pivots;
  private final double[] reciprocals;

  /** For each pivot, the summed sizes of its terms. */
  private final double[] magnitudes;

  private final PanelSources sources;

  /** One for each thread, or none if the factor is small. */
  private final BlockUpdate[] blocks;

  private final int[] slotOfRow;
  private final double[][] sums;
  private final double[][] factors;
  private final int[] everyColumn;
  private final double[] permuted;

  /** Takes the augmented matrix's entries off the diagonal, which are those of G and G'. */
  SparseLdl(FactorShape shape, UnitGenerators cone, Execution execution) {
    this.shape = shape;
    this.execution = execution;

    int n = shape.position.length;
    columns = new double[n][];
    Arrays.setAll(columns, j -> new double[shape.rows[shape.panelOf[j]].length]);
    starts = new int[n + 1];
    slots = new int[cone.starts[cone.size()]];
    entries = new double[slots.length];
    place(cone);
    pivots = new double[n];
    reciprocals = new double[n];
    magnitudes = new double[n];
    sources = new PanelSources(shape);
    slotOfRow = new int[n];
    blocks = new BlockUpdate[sources.mayHaveBlocks ? execution.threads() : 0];
    for (int t = 0; t < blocks.length; t++) {
      blocks[t] = new BlockUpdate(shape, columns, pivots, magnitudes, slotOfRow);
    }
    int tallest = Arrays.stream(shape.rows).mapToInt(rows -> rows.length).max().orElse(0);
    sums = new double[execution.threads()][tallest];
    factors = new double[execution.threads()][n];
    everyColumn = Indices.between(0, n);
    permuted = new double[n];
  }

  private void place(UnitGenerators cone) {
    for (int j = 0; j < cone.size(); j++) {
      for (int k = cone.starts[j]; k < cone.starts[j + 1]; k++) {
        starts[Math.min(shape.position[cone.dimension() + j], shape.position[cone.rows[k]])]++;
      }
    }
    for (int j = 1; j < starts.length; j++) {
      starts[j] += starts[j - 1];
    }
    for (int j = 0; j < cone.size(); j++) {
      for (int k = cone.starts[j]; k < cone.starts[j + 1]; k++) {
        int a = shape.position[cone.dimension() + j];
        int b = shape.position[cone.rows[k]];
        int at = --starts[Math.min(a, b)];
        slots[at] = Arrays.binarySearch(shape.rows[shape.panelOf[Math.min(a, b)]], Math.max(a, b));
        entries[at] = cone.values[k];
      }
    }
  }

  /**
   * Factors the matrix with this diagonal, and returns false if told to stop first. An infinite
   * entry takes its row and column out of the system.
   *
   * @param smallestPivot a pivot below this share of the terms that formed it is raised to it
   */
  boolean factor(double[] diagonal, double smallestPivot) {
    for (int node = 0; node < diagonal.length; node++) {
      pivots[shape.position[node]] = diagonal[node];
    }
    double unasked = 0;
    for (int panel = 0; panel < shape.rows.length; panel++) {
      load(panel);
      gather(panel);
      finish(panel, smallestPivot);
      unasked += sources.work[panel];
      if (unasked > PARALLEL_WORK) {
        unasked = 0;
        if (execution.shouldStop()) {
          return false;
        }
      }
    }
    return !execution.shouldStop();
  }

  private void load(int panel) {
    int[] rows = shape.rows[panel];
    for (int slot = 0; slot < rows.length; slot++) {
      slotOfRow[rows[slot]] = slot;
    }
    for (int j = shape.firsts[panel]; j < shape.firsts[panel + 1]; j++) {
      Arrays.fill(columns[j], 0);
      magnitudes[j] = 0;
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        columns[j][slots[k]] = entries[k];
      }
    }
  }

  /** Applies all earlier panels to a panel. */
  private void gather(int panel) {
    int shares = sources.work[panel] > PARALLEL_WORK ? sums.length : 1;
    if (shares > 1) {
      execution.forEach(shares, share -> gatherUpdates(panel, share, shares));
    } else {
      gatherUpdates(panel, 0, 1);
    }
    if (sources.blocks[panel].length > 0) {
      execution.forEach(shares, share -> gatherBlocks(panel, share, shares));
    }
  }

  /** Does the large updates in one share of a panel's rows. */
  private void gatherBlocks(int panel, int share, int shares) {
    int[] rows = shape.rows[panel];
    int top = rows[rows.length * share / shares];
    int bottom = share + 1 < shares ? rows[rows.length * (share + 1) / shares] : columns.length;
    blocks[share].apply(sources.blocks[panel], top, bottom);
  }

  /** Does the other updates in one share of a panel's columns. */
  private void gatherUpdates(int panel, int share, int shares) {
    int first = shape.firsts[panel];
    int width = shape.firsts[panel + 1] - first;
    int from = first + width * share / shares;
    int to = first + width * (share + 1) / shares;
    int[] list = sources.others[panel];
    for (int k = 0; k < list.length; k += 2) {
      int[] rows = shape.rows[list[k]];
      for (int slot = list[k + 1]; slot < rows.length && rows[slot] < to; slot++) {
        if (rows[slot] >= from && !Double.isInfinite(pivots[rows[slot]])) {
          update(list[k], slot, share);
        }
      }
    }
  }

  /** Applies a panel to the column that is named by the row in one of its slots. */
  private void update(int source, int slot, int share) {
    int[] rows = shape.rows[source];
    int first = shape.firsts[source];
    int width = shape.firsts[source + 1] - first;
    double[] target = columns[rows[slot]];
    if (width == 1) {
      double[] column = columns[first];
      double factor = column[slot] * pivots[first];
      if (factor != 0) {
        magnitudes[rows[slot]] += Math.abs(factor * column[slot]);
        for (int i = slot; i < rows.length; i++) {
          target[slotOfRow[rows[i]]] -= factor * column[i];
        }
      }
      return;
    }
    double[] sum = sums[share];
    Arrays.fill(sum, slot, rows.length, 0);
    magnitudes[rows[slot]] += subtractColumns(first, width, slot, factors[share], sum);
    for (int i = slot; i < rows.length; i++) {
      target[slotOfRow[rows[i]]] += sum[i];
    }
  }

  /** Subtracts a run of columns' part of one column of L D L', and returns its terms' size. */
  private double subtractColumns(int first, int count, int slot, double[] factor, double[] sum) {
    double magnitude = 0;
    for (int k = first; k < first + count; k++) {
      double entry = columns[k][slot];
      factor[k] = -entry * pivots[k];
      magnitude += Math.abs(entry * factor[k]);
    }
    if (magnitude > 0) {
      Loops.add(
          columns, everyColumn, first, first + count, factor, sum, slot, columns[first].length);
    }
    return magnitude;
  }

  private void finish(int panel, double smallestPivot) {
    int first = shape.firsts[panel];
    for (int j = first; j < shape.firsts[panel + 1]; j++) {
      double[] column = columns[j];
      int slot = j - first;
      double diagonal = pivots[j];
      if (Double.isInfinite(diagonal)) {
        pivots[j] = 0;
        reciprocals[j] = 0;
      } else {
        magnitudes[j] += subtractColumns(first, slot, slot, factors[0], column);
        double size = Math.max(Math.abs(diagonal + column[slot]), smallestPivot * magnitudes[j]);
        pivots[j] = Math.copySign(Math.max(size, Math.abs(diagonal)), diagonal);
        reciprocals[j] = 1 / pivots[j];
      }
      column[slot] = 0;
      double reciprocal = reciprocals[j];
      for (int i = slot + 1; i < column.length; i++) {
        column[i] *= reciprocal;
      }
    }
  }

  /** Replaces a right-hand side by the solution, which is 0 for each row that was taken out. */
  void solve(double[] vector) {
    for (int node = 0; node < vector.length; node++) {
      permuted[shape.position[node]] = vector[node];
    }
    for (int panel = 0; panel < shape.rows.length; panel++) {
      forward(panel);
    }
    for (int panel = shape.rows.length - 1; panel >= 0; panel--) {
      backward(panel);
    }
    for (int node = 0; node < vector.length; node++) {
      vector[node] = permuted[shape.position[node]];
    }
  }

  private void forward(int panel) {
    int[] rows = shape.rows[panel];
    int first = rows[0];
    int width = shape.firsts[panel + 1] - first;
    if (width == 1) {
      Vectors.addTo(-permuted[first], rows, columns[first], permuted);
      return;
    }
    double[] local = gathered(rows);
    for (int k = 0; k < width; k++) {
      Vectors.addTo(-local[k], columns[first + k], local);
    }
    for (int i = 0; i < rows.length; i++) {
      permuted[rows[i]] = local[i];
    }
  }

  private void backward(int panel) {
    int[] rows = shape.rows[panel];
    int first = rows[0];
    int width = shape.firsts[panel + 1] - first;
    if (width == 1) {
      permuted[first] =
          permuted[first] * reciprocals[first] - Vectors.dot(rows, columns[first], permuted);
      return;
    }
    double[] local = gathered(rows);
    for (int k = width - 1; k >= 0; k--) {
      local[k] = local[k] * reciprocals[first + k] - Vectors.dot(columns[first + k], local);
      permuted[first + k] = local[k];
    }
  }

  private double[] gathered(int[] rows) {
    double[] local = sums[0];
    for (int i = 0; i < rows.length; i++) {
      local[i] = permuted[rows[i]];
    }
    return local;
  }
}
