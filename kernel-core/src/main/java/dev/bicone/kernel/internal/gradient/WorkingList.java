package dev.bicone.kernel.internal.gradient;

import dev.bicone.commons.Indices;
import dev.bicone.kernel.internal.algebra.Chunks;
import dev.bicone.kernel.internal.cone.SingleRows;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.spi.Execution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The generators that take part in an {@link AdmmGuess}, in single precision. They are dealt out to
 * the threads, and held by rows for their slopes and by columns for their sums.
 */
final class WorkingList {
  /** The generators whose outer products are added together: enough to repay a library's copies. */
  private static final int BATCH = 512;

  /** Columns are made in runs of this many. */
  private static final int COLUMNS_PER_RUN = 128;

  final Share[] shares;

  private final UnitCone cone;
  private final Execution execution;
  private final boolean[] listed;

  /** The upper triangle of the sum of u u' over the listed generators. */
  private final float[][] outer;

  /** One thread's generators. */
  static final class Share {
    final int[] members;
    final SingleRows rows;
    private final UnitCone cone;
    private final float[] @Nullable [] columns;

    /** Columns that are not in use, and all that were ever taken. */
    private final Deque<float[]> unused = new ArrayDeque<>();

    private final List<float[]> taken = new ArrayList<>();

    Share(UnitCone cone, int[] members) {
      this.cone = cone;
      this.members = members;
      rows = new SingleRows(cone, members, 0, members.length);
      columns = new float[members.length][];
    }

    /** Most listed generators never get a weight, so a column is made when it is first needed. */
    float[] column(int position) {
      float[] column = columns[position];
      if (column == null) {
        column =
            SingleRows.narrow(
                cone.columns.values(members[position]),
                cone.scales[members[position]],
                unusedColumn());
        columns[position] = column;
      }
      return column;
    }

    private float[] unusedColumn() {
      if (unused.isEmpty()) {
        List<float[]> run =
            Arrays.asList(cone.algebra.spares.floats(COLUMNS_PER_RUN, cone.dimension()));
        unused.addAll(run);
        taken.addAll(run);
      }
      return unused.removeFirst();
    }

    private void replace(int position, int generator) {
      float[] column = columns[position];
      if (column != null) {
        unused.addFirst(column);
      }
      columns[position] = null;
      members[position] = generator;
      rows.replace(position, column(position));
    }

    private void release() {
      rows.release();
      cone.algebra.spares.giveBack(taken.toArray(new float[0][]));
    }
  }

  WorkingList(UnitCone cone, int[] chosen, Execution execution) {
    this.cone = cone;
    this.execution = execution;
    listed = new boolean[cone.size()];
    int count = Chunks.shares(execution, (long) chosen.length * cone.dimension());
    int[][] hands = new int[count][];
    int[] rising = Indices.distinct(chosen);
    for (int s = 0; s < count; s++) {
      hands[s] =
          Arrays.copyOfRange(rising, rising.length * s / count, rising.length * (s + 1) / count);
    }
    for (int j : chosen) {
      listed[j] = true;
    }
    shares = new Share[count];
    execution.forEach(count, s -> shares[s] = new Share(cone, hands[s]));
    outer = cone.algebra.spares.floats(cone.dimension(), cone.dimension());
    addOuter(rising, rising.length, 1);
  }

  /** Gives up its memory, after its last use. */
  void release() {
    for (Share share : shares) {
      share.release();
    }
    cone.algebra.spares.giveBack(outer);
  }

  boolean contains(int j) {
    return listed[j];
  }

  /** Lists as many other generators, moving only those that differ, and returns how many did. */
  int exchange(int[] chosen) {
    int[] entering = new int[chosen.length];
    int count = 0;
    for (int j : chosen) {
      entering[count] = j;
      count += listed[j] ? 0 : 1;
    }
    Arrays.fill(listed, false);
    for (int j : chosen) {
      listed[j] = true;
    }
    int[] gone = new int[count];
    int next = 0;
    for (Share share : shares) {
      for (int k = 0; k < share.members.length; k++) {
        if (!listed[share.members[k]]) {
          gone[next] = share.members[k];
          share.replace(k, entering[next++]);
        }
      }
    }
    addOuter(gone, count, -1);
    addOuter(entering, count, 1);
    return count;
  }

  /** Writes the upper triangle of UU' plus a multiple of the identity. */
  void shiftedOuter(double shift, double[][] out) {
    for (int i = 0; i < out.length; i++) {
      SingleRows.widen(outer[i], i, out.length, out[i]);
      out[i][i] += shift;
    }
  }

  private void addOuter(int[] generators, int count, float sign) {
    int n = cone.dimension();
    float[][] batch = cone.algebra.spares.floats(Math.min(BATCH, count), n);
    for (int first = 0; first < count && !execution.shouldStop(); first += BATCH) {
      int[] next = Arrays.copyOfRange(generators, first, Math.min(count, first + BATCH));
      Chunks.run(
          execution,
          next.length,
          n,
          (from, to) -> {
            for (int k = from; k < to; k++) {
              SingleRows.narrow(cone.columns.values(next[k]), cone.scales[next[k]], batch[k]);
            }
          });
      cone.algebra.addOuter(Arrays.copyOf(batch, next.length), sign, outer, execution);
    }
    cone.algebra.spares.giveBack(batch);
  }
}
