package dev.bicone.kernel.internal.sparse;

import java.util.Arrays;

/**
 * For each panel of a factor, the earlier panels that update it, each with its first slot there.
 */
final class PanelSources {
  /** A factor with fewer multiplications does not repay the compiling of a product's loops. */
  private static final double LEAST_BLOCK_WORK = 1e8;

  /** The pairs of a panel and a slot: those for a {@link BlockUpdate}, and the others. */
  final int[][] blocks;

  final int[][] others;

  /** The multiplications in each panel's updates. */
  final double[] work;

  final boolean mayHaveBlocks;

  PanelSources(FactorShape shape) {
    int panels = shape.rows.length;
    work = new double[panels];
    mayHaveBlocks = shape.work() > LEAST_BLOCK_WORK;
    Pairs large = new Pairs(panels);
    Pairs small = new Pairs(panels);
    for (int source = 0; source < panels; source++) {
      int[] rows = shape.rows[source];
      int width = shape.firsts[source + 1] - shape.firsts[source];
      for (int slot = width; slot < rows.length; slot++) {
        int target = shape.panelOf[rows[slot]];
        work[target] += (double) width * (rows.length - slot);
        if (target != shape.panelOf[rows[slot - 1]]) {
          Pairs kind = mayHaveBlocks && BlockUpdate.suits(shape, source, slot) ? large : small;
          kind.add(target, source, slot);
        }
      }
    }
    blocks = large.trimmed();
    others = small.trimmed();
  }

  private static final class Pairs {
    private final int[][] lists;
    private final int[] counts;

    Pairs(int panels) {
      lists = new int[panels][];
      Arrays.fill(lists, new int[0]);
      counts = new int[panels];
    }

    void add(int target, int source, int slot) {
      if (counts[target] == lists[target].length) {
        lists[target] = Arrays.copyOf(lists[target], 2 * counts[target] + 2);
      }
      lists[target][counts[target]++] = source;
      lists[target][counts[target]++] = slot;
    }

    int[][] trimmed() {
      for (int target = 0; target < lists.length; target++) {
        if (counts[target] < lists[target].length) {
          lists[target] = Arrays.copyOf(lists[target], counts[target]);
        }
      }
      return lists;
    }
  }
}
