package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.engine.internal.parts.Part;
import dev.bicone.engine.internal.parts.PartQuestion;
import dev.bicone.spark.internal.jobs.PartQuery;
import dev.bicone.spark.internal.parts.PartSetup;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cone of one point's fit: each stored generator g is seen as {@code factors * g}, and for a
 * sum as {@code (factors * g - offset, lift)}. No part is copied. Only the generators that may have
 * a positive slope are formed, a few at a time, and the kernel solves a shortlist of the steepest.
 *
 * @param offset null unless the generators are lifted
 * @param keepsFree whether a free generator stays so
 */
@SuppressWarnings("ArrayRecordComponent")
record WeightedView(double[] factors, double @Nullable [] offset, double lift, boolean keepsFree)
    implements ConeView {
  /** The entries that are formed at a time, which stay in a processor's cache. */
  private static final int FORMED_ENTRIES = 1 << 16;

  /** An exact answer takes a few shortlists; this only bounds the loop. */
  private static final int MOST_SHORTLISTS = 200;

  private record Slope(int position, double size) {}

  @Override
  public int dimension(int stored) {
    return offset == null ? stored : stored + 1;
  }

  @Override
  public NumberedGenerators of(NumberedGenerators stored) {
    Columns columns = Columns.of(stored.cone());
    boolean sparse = columns.isSparse() && offset == null;
    int dimension = dimension(factors.length);
    int[] ids = new int[stored.size()];
    double[][] values = new double[ids.length][];
    for (int j = 0; j < ids.length; j++) {
      ids[j] = stored.id(j);
      double[] entries = columns.values(j);
      values[j] = new double[sparse ? entries.length : dimension];
      for (int k = 0; k < entries.length; k++) {
        int row = columns.isSparse() ? columns.rows(j)[k] : k;
        values[j][sparse ? k : row] = factors[row] * entries[k];
      }
      if (offset != null) {
        for (int row = 0; row < offset.length; row++) {
          values[j][row] -= offset[row];
        }
        values[j][offset.length] = lift;
      }
    }
    Cone seen =
        sparse ? Cone.wrapSparse(dimension, columns.rows(), values) : Cone.wrap(dimension, values);
    return new NumberedGenerators(ids, keepsFree ? seen.withFree(columns.free()) : seen);
  }

  @Override
  public double steepest(NumberedGenerators stored, double[] residual, Execution execution) {
    return steepest(stored, residual, 1).stream().mapToDouble(Slope::size).max().orElse(0);
  }

  /** Returns up to so many of the largest slopes above 0. One that is NaN counts as the largest. */
  private Collection<Slope> steepest(NumberedGenerators stored, double[] residual, int count) {
    PriorityQueue<Slope> kept = new PriorityQueue<>(Comparator.comparingDouble(Slope::size));
    int[] rising = mayRise(Columns.of(stored.cone()), residual);
    int step = Math.max(1, FORMED_ENTRIES / Math.max(1, residual.length));
    for (int from = 0; from < rising.length; from += step) {
      int[] positions = Arrays.copyOfRange(rising, from, Math.min(rising.length, from + step));
      Cone seen = of(stored.subset(positions)).cone();
      for (int k = 0; k < positions.length; k++) {
        double slope = seen.slope(k, residual);
        double size = seen.isFree(k) ? Math.abs(slope) : slope;
        if (!(size <= (kept.size() < count ? 0 : kept.element().size))) {
          kept.add(new Slope(positions[k], size));
        }
        if (kept.size() > count) {
          kept.remove();
        }
      }
    }
    return kept;
  }

  @Override
  public int[] steepestPosition(
      NumberedGenerators stored, double[] direction, Execution execution) {
    return steepestPositions(stored, direction, 1);
  }

  private int[] steepestPositions(NumberedGenerators stored, double[] direction, int count) {
    return steepest(stored, direction, count).stream().mapToInt(Slope::position).sorted().toArray();
  }

  /** Returns the positions of all generators but those whose slope is negative beyond rounding. */
  private int[] mayRise(Columns stored, double[] residual) {
    int n = factors.length;
    double[] direction = Arrays.copyOf(residual, n);
    double common = offset == null ? 0 : lift * residual[n] - Vectors.dot(offset, direction);
    double commonTerms =
        offset == null
            ? 0
            : Math.abs(lift * residual[n]) + Vectors.length(offset) * Vectors.length(direction);
    Vectors.multiply(factors, direction);
    double length = Vectors.normalise(direction);
    double rounding = (n + 4) * Math.ulp(1.0);
    return IntStream.range(0, stored.size())
        .filter(
            j -> {
              double own = (stored.slope(j, direction) + rounding) * stored.length(j) * length;
              return stored.isFree(j) || !(own + common + rounding * commonTerms < 0);
            })
        .toArray();
  }

  /** A rough question takes one shortlist, and an exact one takes them while they gain. */
  @Override
  public Combination answer(PartQuery.Target part, PartQuestion question, Execution execution) {
    NumberedGenerators stored = part.generators();
    double[] point = question.point();
    int[] started =
        Arrays.stream(question.start().support())
            .map(stored::position)
            .filter(j -> j >= 0)
            .toArray();
    Combination best =
        union(of(stored.subset(started)), question.extras()).combine(question.start());
    int listed = Part.shortlistSize(point.length);
    for (int turn = 0; turn < (question.rough() ? 1 : MOST_SHORTLISTS); turn++) {
      double[] direction = Vectors.minus(point, best.vector());
      double distance = Vectors.normalise(direction);
      int[] positions = steepestPositions(stored, direction, listed);
      if (turn > 0 && (positions.length == 0 || execution.shouldStop())) {
        break;
      }
      NumberedGenerators own = NumberedGenerators.of(best).without(question.extras());
      Combination next =
          solve(part.setup(), union(of(stored.subset(positions)), own), question, best, execution);
      if (turn > 0 && !(next.distanceTo(point) < distance)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private static Combination solve(
      PartSetup setup,
      NumberedGenerators shortlist,
      PartQuestion question,
      Combination start,
      Execution execution) {
    PartQuestion exact =
        new PartQuestion(
            question.point(),
            question.extras(),
            question.nextId(),
            start.coefficients(),
            Coefficients.zero(),
            false,
            question.exchange());
    try (Part small = Part.of(setup.scheme(), shortlist, setup.portable().choices().depth - 1)) {
      return small.answer(exact, execution);
    }
  }

  private static NumberedGenerators union(NumberedGenerators some, NumberedGenerators others) {
    return NumberedGenerators.union(others.cone().dimension(), List.of(some, others));
  }
}
