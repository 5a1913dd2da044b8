package dev.bicone.engine.internal.parts;

import dev.bicone.api.Cone;
import dev.bicone.api.internal.Columns;
import dev.bicone.api.internal.Indices;
import dev.bicone.api.internal.Loops;
import dev.bicone.api.internal.Vectors;
import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Ranks a part's generators by urgency: the slope along the residual's direction, or its size for a
 * free generator. One with a positive urgency would lower the distance.
 *
 * <p>A slope changes by no more than the direction does. So the last full pass is kept, and once
 * the rounds settle it rules out nearly every generator. It changes the time, never a result.
 */
final class Pricing {
  /** Covers the rounding of two slopes, for millions of entries. */
  private static final double MARGIN = 1e-9;

  /** Beyond one generator in this many, picking them out costs as much as a pass. */
  private static final int WORTH_SKIPPING = 3;

  /** The entries in one task: tens of microseconds. */
  private static final int TASK_ENTRIES = 1 << 17;

  private final Columns part;
  private final int count;
  private final int[] all;
  private final int taskSize;
  private volatile @Nullable Pass kept;

  /** The cutoff is the urgency of the last generator that was ranked. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Pass(double[] direction, double[] urgencies, double cutoff) {}

  Pricing(Cone cone, int count) {
    this.count = count;
    part = Columns.of(cone);
    all = Indices.below(part.size());
    long entries = part.entries();
    taskSize =
        (int) Math.max(4, Math.min(all.length, (long) TASK_ENTRIES * all.length / (entries + 1)));
  }

  /** Returns the positions of the most urgent generators, as many as the count, in that order. */
  int[] mostUrgent(double[] direction, Execution execution) {
    Pass last = kept;
    if (last != null && count < all.length / WORTH_SKIPPING) {
      double drift = Vectors.length(Vectors.minus(direction, last.direction)) + MARGIN;
      int[] suspects = above(last.urgencies, last.cutoff - 2 * drift);
      if (suspects.length < all.length / WORTH_SKIPPING) {
        int[] ranked = largest(count, urgencies(suspects, direction, execution));
        Arrays.setAll(ranked, k -> suspects[ranked[k]]);
        return ranked;
      }
    }
    double[] urgencies = urgencies(all, direction, execution);
    int[] ranked = largest(count, urgencies);
    if (ranked.length > 0) {
      kept = new Pass(direction, urgencies, urgencies[ranked[ranked.length - 1]]);
    }
    return ranked;
  }

  /** Of equal values the earlier is taken, so leaving out small ones changes nothing. */
  private static int[] largest(int count, double[] values) {
    PriorityQueue<Integer> heap =
        new PriorityQueue<>(
            (i, j) -> values[i] == values[j] ? j - i : Double.compare(values[i], values[j]));
    double least = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < values.length; j++) {
      if (values[j] > least) {
        heap.add(j);
        if (heap.size() > count) {
          least = values[heap.remove()];
        }
      }
    }
    int[] ranked = new int[heap.size()];
    for (int k = ranked.length - 1; k >= 0; k--) {
      ranked[k] = heap.remove();
    }
    return ranked;
  }

  private double[] urgencies(int[] listed, double[] direction, Execution execution) {
    double[] urgencies = new double[listed.length];
    execution.forEach(
        (listed.length + taskSize - 1) / taskSize,
        t -> {
          int end = Math.min(listed.length, (t + 1) * taskSize);
          double[] products = new double[4];
          for (int k = t * taskSize; k < end; k += 4) {
            priceFour(listed, k, Math.min(end, k + 4) - 1, direction, products, urgencies);
          }
        });
    return urgencies;
  }

  private void priceFour(
      int[] listed, int first, int last, double[] direction, double[] products, double[] out) {
    if (!part.isSparse()) {
      double[] b = part.values(listed[Math.min(first + 1, last)]);
      double[] c = part.values(listed[Math.min(first + 2, last)]);
      double[] d = part.values(listed[last]);
      Loops.dot4(part.values(listed[first]), b, c, d, direction, 0, direction.length, products, 0);
    }
    for (int k = first; k <= last; k++) {
      int j = listed[k];
      double slope =
          !part.isSparse() && Vectors.isModerate(part.length(j))
              ? products[k - first] / part.length(j)
              : part.slope(j, direction);
      out[k] = part.isFree(j) ? Math.abs(slope) : slope;
    }
  }

  private static int[] above(double[] values, double floor) {
    int[] found = new int[values.length];
    int count = 0;
    for (int j = 0; j < values.length; j++) {
      found[count] = j;
      count += values[j] > floor ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }
}
