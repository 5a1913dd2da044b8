package dev.bicone.kernel.internal;

import dev.bicone.api.internal.Vectors;
import dev.bicone.spi.Execution;
import java.util.Arrays;

/**
 * Pooled pricing: a rare pass over all generators picks the most urgent few, and the steps between
 * passes price only those.
 */
final class Pool {
  private static final int SMALLEST = Tune.i("pmin", 64);
  private static final double PER_MEMBER = Tune.d("pper", 2);
  private static final double STALE = Tune.d("stale", 0.1);
  private static final double BALANCE = Tune.d("bal", 1);

  private final Generators generators;
  private final Support support;
  private final Pricer pricer;
  private final Execution execution;
  private final Selection selection = new Selection();
  private final int[] chosen = new int[Block.LARGEST];

  /** A generator is barred while its entry here equals {@link #era}. */
  private final int[] barredIn;

  private int era = 1;
  private int[] members = new int[0];
  private int size;
  private int[] priced = new int[0];
  private double[] slopes = new double[0];
  private double[] urgencies = new double[0];

  /** The residual at the last pass, and a bound on the urgency of all that it left outside. */
  private final double[] residualAtPass;

  private double outside;
  private double bestAtPass;
  private boolean idleSincePass;
  private long pricedSincePass;
  private int passes;

  Pool(Generators generators, Support support, Pricer pricer, Execution execution) {
    this.generators = generators;
    this.support = support;
    this.pricer = pricer;
    this.execution = execution;
    barredIn = new int[generators.size()];
    residualAtPass = new double[generators.dimension()];
  }

  /** Starts a new point. */
  void reset() {
    passes = 0;
    empty();
  }

  /** Forgets the last pass, because the support was replaced. */
  void empty() {
    size = 0;
    outside = Double.POSITIVE_INFINITY;
    noteProgress();
  }

  int passes() {
    return passes;
  }

  /** Lifts the bars, since the span has changed. */
  void noteProgress() {
    era++;
    idleSincePass = false;
  }

  /** Keeps candidates that failed from being offered again until there is progress. */
  void bar(Block candidates) {
    for (int c = 0; c < candidates.size; c++) {
      barredIn[candidates.members[c]] = era;
    }
  }

  /** Fills the block with at most that many generators whose urgency is above the threshold. */
  void offer(Residual residual, double threshold, int wanted, Block block) {
    int count = 0;
    for (int k = 0; k < size; k++) {
      int j = members[k];
      priced[count] = j;
      count += isEligible(j) ? 1 : 0;
    }
    generators.slopes(priced, count, residual.vector, slopes, execution);
    pricedSincePass += count + 3L * support.size;
    int urgent = 0;
    for (int k = 0; k < count; k++) {
      double urgency = generators.urgency(priced[k], slopes[k]);
      priced[urgent] = priced[k];
      slopes[urgent] = slopes[k];
      urgencies[urgent] = urgency;
      urgent += urgency > threshold ? 1 : 0;
    }
    block.size = Math.min(wanted, urgent);
    selection.sorted(urgencies, urgent, block.size, chosen);
    for (int c = 0; c < block.size; c++) {
      block.members[c] = priced[chosen[c]];
      block.slopes[c] = slopes[chosen[c]];
    }
  }

  /** Returns whether the pool has so little left that a pass would pay better than this block. */
  boolean isStale(Block block) {
    return outside > Double.NEGATIVE_INFINITY
        && pricedSincePass * BALANCE > generators.size()
        && Math.abs(block.slopes[0]) < STALE * bestAtPass;
  }

  /** Returns whether a generator outside can have reached the threshold since the last pass. */
  boolean mayMiss(Residual residual, double threshold) {
    if (Double.isInfinite(outside)) {
      return outside > 0;
    }
    return outside + Vectors.length(Vectors.minus(residual.vector, residualAtPass)) > threshold;
  }

  /** Prices all generators, and pools the most urgent along with the support. */
  void refill(Residual residual) {
    int all = generators.size();
    int wanted =
        (int)
            Math.max(
                SMALLEST, Math.max(PER_MEMBER * support.size, Tune.POOL_ROOT * Math.sqrt(all)));
    wanted = Math.max(wanted, (int) (generators.dimension() * Tune.POOL_DIM));
    size = 0;
    if (2 * wanted + support.size >= all) {
      reserve(all);
      Arrays.setAll(members, j -> j);
      size = all;
      outside = Double.NEGATIVE_INFINITY;
    } else {
      // A single-precision pass that led to nothing cannot tell more a second time.
      double[] scores = pricer.pass(residual, passes, idleSincePass);
      for (int j = 0; j < all; j++) {
        scores[j] = isEligible(j) ? generators.urgency(j, scores[j]) : Double.NEGATIVE_INFINITY;
      }
      collect(scores, selection.cutoff(scores, all, wanted), wanted);
      outside += pricer.error();
      System.arraycopy(residual.vector, 0, residualAtPass, 0, residualAtPass.length);
    }
    passes++;
    pricedSincePass = 0;
    idleSincePass = true;
  }

  /** Pools all above the cutoff, some of those at it, and whatever could not be scored. */
  private void collect(double[] scores, double cutoff, int ties) {
    int tiesLeft = ties;
    outside = cutoff;
    bestAtPass = cutoff;
    for (int j = 0; j < generators.size(); j++) {
      double score = scores[j];
      if (score > cutoff
          || score == Double.NEGATIVE_INFINITY
          || (score == cutoff && tiesLeft-- > 0)) {
        reserve(size + 1);
        members[size++] = j;
        bestAtPass = Math.max(bestAtPass, score);
      }
    }
  }

  private boolean isEligible(int j) {
    return !support.contains(j) && barredIn[j] != era;
  }

  private void reserve(int count) {
    if (count > members.length) {
      int capacity = Math.min(generators.size(), Math.max(count, 2 * members.length + SMALLEST));
      members = Arrays.copyOf(members, capacity);
      priced = new int[capacity + 1];
      slopes = new double[capacity + Generators.PADDING];
      urgencies = new double[capacity + 1];
    }
  }
}
