package dev.bicone.kernel.internal.gradient;

import dev.bicone.commons.Indices;
import dev.bicone.commons.Loops;
import dev.bicone.commons.Selection;
import dev.bicone.commons.Vectors;
import dev.bicone.kernel.internal.cone.SingleRows;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.cone.Weights;
import dev.bicone.spi.Execution;
import java.util.Arrays;

/**
 * Guesses the support of a flat cone by the alternating direction method of multipliers, in single
 * precision.
 *
 * <p>Near a full support the active set exchanges generators one at a time, each for several passes
 * over its factor. A step here moves all weights: it finds the least-squares weights that are held
 * near the last ones by a penalty, and clips them. That needs a factor of UU' plus the penalty,
 * which the support does not change, and a hundred steps name all but a few of its generators. On a
 * very wide cone only a working list takes part, renewed now and then from a pass over all.
 */
public final class AdmmGuess {
  /** A cone with more generators than this for each dimension gets a list of so many. */
  private static final int WIDEST_WHOLE = 6;

  private static final int LISTED_PER_DIMENSION = 4;

  /** The steps between two reviews of the list and the penalty. The first ones come sooner. */
  private static final int STEPS_PER_REVIEW = 20;

  private static final int MOST_REVIEWS = 16;

  /** The customary over-relaxation, which nearly halves the steps. */
  private static final double RELAXATION = 1.7;

  /**
   * The penalty is a share of the residual's length over that of the weights. Too large a share
   * keeps more than a dimension's worth of weights positive, and too small a one admits them
   * slowly.
   */
  private static final double FIRST_SHARE = 0.06;

  private static final double LARGEST_SHARE = 0.3;
  private static final double LARGEST_CHANGE = 2.5;

  /** A penalty within this factor of the one wanted is not worth a new factor. */
  private static final double NEAR_ENOUGH = 1.6;

  private static final double FIRST_PENALTY = 0.01;

  /**
   * A penalty that falls steeply to below this shows a point that is as good as inside. On a very
   * flat cone it gets as low, but by steps of little more than the largest change.
   */
  private static final double SMALL_PENALTY = 3e-6;

  private static final double STEEP_FALL = 6;

  /** It is over once no more than this share of the support changes between reviews. */
  private static final double SETTLED = 0.08;

  /** More weights than this for each dimension are no guess at a face. */
  private static final double MOST_WEIGHTS = 1.3;

  private final UnitCone cone;
  private final int[] all;
  private final Selection selection = new Selection();
  private final Execution execution;
  private final double[] point;

  /** The clipped weights, and the multipliers of their bounds over the penalty. */
  private final double[] weights;

  private final double[] multipliers;

  /**
   * The sums of the listed generators times each of those two, and the residual over the penalty.
   */
  private final double[] ofWeights;

  private final double[] ofMultipliers;
  private final double[] solved;
  private final double[] slopes;
  private final boolean[] wasPositive;
  private final SingleFactor factor;
  private double penalty = FIRST_PENALTY;
  private double share = FIRST_SHARE;

  public AdmmGuess(UnitCone cone, double[] point, Execution execution) {
    this.cone = cone;
    all = Indices.below(cone.size());
    this.point = point;
    this.execution = execution;
    weights = new double[cone.size()];
    multipliers = new double[cone.size()];
    slopes = new double[cone.size()];
    wasPositive = new boolean[cone.size()];
    ofWeights = new double[point.length];
    ofMultipliers = new double[point.length];
    solved = new double[point.length];
    factor = new SingleFactor(point.length, cone.algebra.spares);
  }

  /**
   * Returns better weights than the start, or none if the method does not suit the problem. Call it
   * once.
   */
  public Weights improve(Weights start) {
    int n = point.length;
    for (int k = 0; k < start.size(); k++) {
      weights[start.members[k]] = start.values[k];
    }
    combine(weights, ofWeights);
    boolean whole = cone.size() <= (long) WIDEST_WHOLE * n;
    WorkingList list =
        new WorkingList(cone, whole ? all : mostUrgent(Vectors.minus(point, ofWeights)), execution);
    Weights guess = iterate(list, whole);
    list.release();
    factor.release();
    return guess;
  }

  private Weights iterate(WorkingList list, boolean whole) {
    int n = point.length;
    Stepper[] steppers = new Stepper[list.shares.length];
    Arrays.setAll(steppers, s -> new Stepper(list.shares[s]));
    boolean changed = true;
    double last = penalty;
    for (int review = 0; review < MOST_REVIEWS; review++) {
      if (execution.shouldStop()
          || !(penalty > Math.min(SMALL_PENALTY, last / STEEP_FALL))
          || (changed && !refactor(list))) {
        return Weights.NONE;
      }
      for (int step = review < 2 ? STEPS_PER_REVIEW / 2 : 0; step < STEPS_PER_REVIEW; step++) {
        step(steppers);
      }
      int positive = Weights.nonZero(weights).size();
      if (flips() <= SETTLED * n && positive <= (1 + SETTLED) * n && review > 2) {
        break;
      }
      last = penalty;
      changed = review(list, whole, positive);
    }
    Weights guess = Weights.nonZero(weights);
    return guess.size() <= MOST_WEIGHTS * n && Double.isFinite(Vectors.length(weights))
        ? guess
        : Weights.NONE;
  }

  /** Adapts the penalty and the list, and returns whether either changed. */
  private boolean review(WorkingList list, boolean whole, int positive) {
    double[] residual = new double[point.length];
    Vectors.scale(penalty, solved, residual);
    double change = Math.pow((double) point.length / positive, 6);
    share =
        Math.min(
            LARGEST_SHARE, share * Math.max(1 / LARGEST_CHANGE, Math.min(LARGEST_CHANGE, change)));
    double wanted =
        share
            * Math.sqrt(LISTED_PER_DIMENSION)
            * Vectors.length(residual)
            / Vectors.length(weights);
    boolean near = wanted < NEAR_ENOUGH * penalty && penalty < NEAR_ENOUGH * wanted;
    if (!near) {
      Vectors.scale(penalty / wanted, multipliers, multipliers);
      penalty = wanted;
    }
    boolean moved = !whole && relist(list, residual);
    // This also clears what single precision has added up in the sum.
    combine(multipliers, ofMultipliers);
    return moved || !near;
  }

  private boolean relist(WorkingList list, double[] residual) {
    int[] chosen = mostUrgent(residual);
    double[] kept = new double[chosen.length];
    for (int k = 0; k < chosen.length; k++) {
      int j = chosen[k];
      kept[k] = list.contains(j) ? multipliers[j] : -Math.max(0, -slopes[j]) / penalty;
    }
    Arrays.fill(multipliers, 0);
    for (int k = 0; k < chosen.length; k++) {
      multipliers[chosen[k]] = kept[k];
    }
    return list.exchange(chosen) > 0;
  }

  /** Returns the busy generators and the most urgent others, and leaves the urgencies of those. */
  private int[] mostUrgent(double[] residual) {
    cone.slopes(all, all.length, residual, slopes, execution);
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = weights[j] == 0 ? cone.urgency(j, slopes[j]) : Double.POSITIVE_INFINITY;
    }
    return selection.highest(slopes, LISTED_PER_DIMENSION * point.length);
  }

  private void combine(double[] dense, double[] sum) {
    Weights terms = Weights.nonZero(dense);
    Arrays.fill(sum, 0);
    cone.subtract(terms.members, terms.values, terms.size(), sum, execution);
    Vectors.scale(-1, sum, sum);
  }

  private boolean refactor(WorkingList list) {
    double[][] shifted = cone.algebra.spares.doubles(point.length, point.length);
    list.shiftedOuter(penalty, shifted);
    boolean definite = cone.algebra.factorInPlace(shifted);
    if (definite) {
      factor.assign(shifted);
    }
    cone.algebra.spares.giveBack(shifted);
    return definite;
  }

  /** Counts the weights that have become zero, or ceased to be, since it last did. */
  private int flips() {
    int flips = 0;
    for (int j = 0; j < weights.length; j++) {
      flips += wasPositive[j] == (weights[j] != 0) ? 0 : 1;
      wasPositive[j] = weights[j] != 0;
    }
    return flips;
  }

  /**
   * The least-squares weights leave the residual {@code penalty * solved}, which spares their sum.
   */
  private void step(Stepper[] steppers) {
    System.arraycopy(point, 0, solved, 0, solved.length);
    Vectors.addTo(-1, ofWeights, solved);
    Vectors.addTo(1, ofMultipliers, solved);
    float[] narrow = SingleRows.narrow(solved, 1);
    factor.solve(narrow);
    SingleRows.widen(narrow, 0, solved.length, solved);
    execution.forEach(steppers.length, s -> steppers[s].step(narrow));
    Vectors.addTo(RELAXATION, point, ofMultipliers);
    Vectors.addTo(-RELAXATION * penalty, solved, ofMultipliers);
    Vectors.addTo(1 - RELAXATION, ofWeights, ofMultipliers);
    Arrays.fill(ofWeights, 0);
    for (Stepper stepper : steppers) {
      stepper.addSumTo(ofWeights);
    }
    Vectors.addTo(-1, ofWeights, ofMultipliers);
  }

  /** One thread's part of a step. */
  private final class Stepper {
    private final WorkingList.Share own;
    private final float[] sum = new float[point.length];
    private final float[] moves;
    private final float[][] used;
    private final float[] amounts;

    Stepper(WorkingList.Share own) {
      this.own = own;
      moves = new float[own.members.length];
      used = new float[moves.length + 3][];
      amounts = new float[used.length];
    }

    void step(float[] narrow) {
      own.rows.slopes(narrow, moves);
      int count = clip();
      for (; count % 4 != 0; count++) {
        used[count] = used[0];
        amounts[count] = 0;
      }
      Arrays.fill(sum, 0);
      Loops.add(used, amounts, count, sum, 0, sum.length);
    }

    /** Moves each weight, and lists those that are not zero. */
    private int clip() {
      int count = 0;
      for (int k = 0; k < moves.length; k++) {
        int j = own.members[k];
        double next = weights[j] + multipliers[j] + RELAXATION * (moves[k] - multipliers[j]);
        boolean kept = next > 0 || cone.isFree(j);
        weights[j] = kept ? next : 0;
        multipliers[j] = kept ? 0 : next;
        if (kept) {
          used[count] = own.column(k);
          amounts[count++] = (float) next;
        }
      }
      return count;
    }

    void addSumTo(double[] total) {
      for (int i = 0; i < total.length; i++) {
        total[i] += sum[i];
      }
    }
  }
}
