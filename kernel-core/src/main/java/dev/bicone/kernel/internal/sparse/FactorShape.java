package dev.bicone.kernel.internal.sparse;

import dev.bicone.spi.Execution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the entries of a sparse triangular factor lie. Columns come in <i>panels</i>: runs of
 * neighbours that are stored with the same rows, so that their arithmetic is dense.
 */
final class FactorShape {
  /** A panel this wide and a few thousand rows high still fits the second-level cache. */
  static final int WIDEST_PANEL = 48;

  /** The share of a panel that may be zeros, which cost less than the indexing that they save. */
  private static final double PADDING = 0.1;

  /** Each node's column in the factor. */
  final int[] position;

  /** Each column's panel. */
  final int[] panelOf;

  /** Each panel's first column, and last the number of columns. */
  final int[] firsts;

  /** Each panel's rows, rising, beginning with its own columns. */
  final int[][] rows;

  private final int[] heights;

  private FactorShape(int[][] graph, int[] order, int[] parent, int[] heights) {
    this.heights = heights;
    position = inverse(order);
    panelOf = new int[order.length];
    firsts = formPanels(parent);
    rows = new int[firsts.length - 1][];
    fillRows(graph, order, parent);
  }

  /**
   * Returns the shape for a graph's nodes in an order; null if told to stop, if the factor would
   * crowd the heap, or if it takes more multiplications than the budget.
   */
  static @Nullable FactorShape of(int[][] graph, int[] order, double budget, Execution execution) {
    int[] parent = eliminationTree(graph, order);
    int[] heights = heights(graph, order, parent, budget, execution);
    if (heights == null) {
      return null;
    }
    int[] post = postorder(parent, heights);
    int[] place = inverse(post);
    return new FactorShape(
        graph,
        Arrays.stream(post).map(k -> order[k]).toArray(),
        Arrays.stream(post).map(k -> parent[k] < 0 ? -1 : place[parent[k]]).toArray(),
        Arrays.stream(post).map(k -> heights[k]).toArray());
  }

  /** Returns the most entries that a factor may have: a quarter of the heap. */
  static double mostEntries() {
    return Runtime.getRuntime().maxMemory() / (4.0 * Double.BYTES);
  }

  /** Returns the multiplications in one factorisation. */
  double work() {
    return Arrays.stream(heights).mapToDouble(h -> 0.5 * h * h).sum();
  }

  /** Returns the number of entries, which is half the multiplications in one solve. */
  double entries() {
    return Arrays.stream(heights).asDoubleStream().sum();
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < permutation.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }

  /** Returns each column's parent, which is its first row below the diagonal, or -1. */
  private static int[] eliminationTree(int[][] graph, int[] order) {
    int[] position = inverse(order);
    int[] parent = new int[order.length];
    int[] ancestor = new int[order.length];
    for (int row = 0; row < order.length; row++) {
      parent[row] = -1;
      ancestor[row] = row;
      for (int node : graph[order[row]]) {
        int column = position[node];
        while (column < row) {
          int above = ancestor[column];
          ancestor[column] = row;
          if (above == column) {
            parent[column] = row;
            break;
          }
          column = above;
        }
      }
    }
    return parent;
  }

  /** Counts each column's entries: a row lies in the columns on the paths from its neighbours. */
  private static int @Nullable [] heights(
      int[][] graph, int[] order, int[] parent, double budget, Execution execution) {
    int[] position = inverse(order);
    int[] heights = new int[order.length];
    int[] lastRow = new int[order.length];
    long work = 0;
    long entries = 0;
    double room = mostEntries();
    for (int row = 0; row < order.length; row++) {
      heights[row] = 1;
      lastRow[row] = row;
      for (int node : graph[order[row]]) {
        for (int j = position[node]; j < row && lastRow[j] != row; j = parent[j]) {
          lastRow[j] = row;
          work += heights[j]++;
          entries++;
        }
      }
      if (work > budget || entries > room || execution.shouldStop()) {
        return null;
      }
    }
    return heights;
  }

  /** Returns the columns with each subtree in one run, and each tallest child by its parent. */
  private static int[] postorder(int[] parent, int[] heights) {
    int n = parent.length;
    int[] size = new int[n];
    int[] tallest = new int[n];
    Arrays.fill(tallest, -1);
    for (int j = 0; j < n; j++) {
      size[j]++;
      int up = parent[j];
      if (up >= 0) {
        size[up] += size[j];
        if (tallest[up] < 0 || heights[j] >= heights[tallest[up]]) {
          tallest[up] = j;
        }
      }
    }
    int[] post = new int[n];
    int[] place = new int[n];
    int[] nextFree = new int[n];
    int roots = 0;
    for (int j = n - 1; j >= 0; j--) {
      int up = parent[j];
      if (up < 0) {
        roots += size[j];
        place[j] = roots - 1;
      } else if (tallest[up] == j) {
        place[j] = place[up] - 1;
      } else {
        nextFree[up] += size[j];
        place[j] = nextFree[up] - 1;
      }
      nextFree[j] = place[j] + 1 - size[j];
      post[place[j]] = j;
    }
    return post;
  }

  private int[] formPanels(int[] parent) {
    int[] starts = new int[parent.length + 1];
    int count = 0;
    double filled = 0;
    for (int j = 0; j < parent.length; j++) {
      int width = count == 0 ? 0 : j - starts[count - 1] + 1;
      double stored = width * (heights[j] + (width - 1) / 2.0);
      filled += heights[j];
      if (j == 0 || parent[j - 1] != j || width > WIDEST_PANEL || filled < (1 - PADDING) * stored) {
        starts[count++] = j;
        filled = heights[j];
      }
      panelOf[j] = count - 1;
    }
    starts[count] = parent.length;
    return Arrays.copyOf(starts, count + 1);
  }

  private void fillRows(int[][] graph, int[] order, int[] parent) {
    int[] counts = new int[rows.length];
    Arrays.setAll(rows, s -> new int[firsts[s + 1] - firsts[s] - 1 + heights[firsts[s + 1] - 1]]);
    for (int row = 0; row < order.length; row++) {
      int own = panelOf[row];
      rows[own][counts[own]++] = row;
      for (int node : graph[order[row]]) {
        int panel = panelOf[position[node]];
        while (panel < own && rows[panel][counts[panel] - 1] != row) {
          rows[panel][counts[panel]++] = row;
          panel = panelOf[parent[firsts[panel + 1] - 1]];
        }
      }
    }
  }
}
