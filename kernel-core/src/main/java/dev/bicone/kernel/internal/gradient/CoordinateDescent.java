package dev.bicone.kernel.internal.gradient;

import dev.bicone.commons.Vectors;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.cone.Weights;
import dev.bicone.spi.Execution;
import java.util.Arrays;

/**
 * Projected successive over-relaxation, for a large support that is well conditioned. A sweep reads
 * each generator in play from memory once, and gains a fixed share of a digit, so some dozens reach
 * rounding sooner than a Gram matrix is formed.
 *
 * <p>Measured data are mostly positive, so their generators share one strong direction, which would
 * make every step tiny. Before each block of generators, all weights in use therefore move alike by
 * the best amount. A single weight then answers only for the part of its generator that lies
 * outside their mean.
 */
public final class CoordinateDescent {
  /** Slopes this small beside the residual's length are rounding. */
  private static final double FINAL_SLOPE = 2e-14;

  /**
   * Where no idle generator is near to entering, nothing but the last digits hangs on smaller ones.
   */
  private static final double CLEAR_FINAL_SLOPE = 2e-12;

  /** Beside the point's length, an answer is never left with more. */
  private static final double LARGEST_FINAL_SLOPE = 1e-13;

  /** An idle generator is near to entering if its slope is within this many roundings of zero. */
  private static final double TIE = 1e6;

  private static final double SUM_ROUNDING = 1e-16;

  /** A weight within this many roundings is none. */
  private static final double NOISE_WEIGHT = 30;

  /** The rate of progress is judged over this many sweeps. */
  private static final int WINDOW = 3;

  /** A generator along the mean still has this much of a squared length outside it. */
  private static final double SMALLEST_DIAGONAL = 1e-6;

  /**
   * Steps are lengthened by this times the support's share of the dimension, as suits random data.
   */
  private static final double RELAXATION = 0.7;

  /** Weights that have gained this factor are near enough to name most of the support. */
  private static final double USEFUL_FALL = 300;

  private static final double GOLDEN_SECTION = 0.6180339887;

  private final UnitCone cone;
  private final Execution execution;
  private final BlockPass pass;
  private final double[] weights;

  /** Whether each generator is part of the mean: 1 if it is in use, and otherwise 0. */
  private final double[] inMean;

  /** Each generator's component along the mean. */
  private final double[] along;

  /** All generators in the order of a sweep, and those in play, with their latest slopes. */
  private final int[] order;

  private final int[] listed;
  private final double[] slopes;
  private int count;
  private int used;
  private boolean exact;

  public CoordinateDescent(UnitCone cone, double[] point, Execution execution) {
    this.cone = cone;
    this.execution = execution;
    pass = new BlockPass(cone, point, execution);
    weights = new double[cone.size()];
    inMean = new double[cone.size()];
    along = new double[cone.size()];
    slopes = new double[cone.size()];
    order = scattered(cone);
    listed = order.clone();
    count = listed.length;
  }

  /** Lists those that are not zero. Neighbours are often alike, and must not share a block. */
  private static int[] scattered(UnitCone cone) {
    int size = cone.size();
    boolean[] taken = new boolean[size];
    int[] order = new int[size];
    int count = 0;
    for (int k = 0, j = 0; k < size; k++, j = (int) ((j + (long) (GOLDEN_SECTION * size)) % size)) {
      while (taken[j]) {
        j = (j + 1) % size;
      }
      taken[j] = true;
      order[count] = j;
      count += cone.scales[j] == 0 ? 0 : 1;
    }
    return Arrays.copyOf(order, count);
  }

  /** Returns whether the weights that were found are the answer, and not just a guess at it. */
  public boolean isExact() {
    return exact;
  }

  /**
   * Descends for as long as the rate of progress promises an end within a budget.
   *
   * @param budget the sweeps that would cost as much as another method
   * @return the weights, or none if they are no use even as a guess
   */
  public Weights descend(double budget) {
    for (int j : order) {
      setInMean(j, true);
    }
    double first = sweep(true);
    double[] earlier = new double[WINDOW];
    double violation = first;
    for (int done = 1; done <= WINDOW + budget && !execution.shouldStop(); done++) {
      double before = violation;
      earlier[done % WINDOW] = before;
      violation = sweep(false);
      double target = target();
      // The slopes were seen before the sweep's moves, which have gained as much again.
      if (violation * Math.min(1, violation / before) <= target || violation == 0) {
        double left = priceAll();
        exact = left <= target;
        violation = Math.max(violation, left);
      }
      double rate = Math.log(earlier[(done + 1) % WINDOW] / violation) / WINDOW;
      if (exact
          || (done >= WINDOW
              && !(rate > 0 && done + Math.log(violation / target) / rate < budget))) {
        break;
      }
      keepInPlay(violation);
    }
    return exact || violation * USEFUL_FALL < first ? answer() : Weights.NONE;
  }

  /** A point made of some generators is reached with others too, whose weights are rounding. */
  private Weights answer() {
    for (int j : order) {
      weights[j] = cone.isFree(j) ? weights[j] : Math.max(0, weights[j]);
    }
    double noise = NOISE_WEIGHT * rounding();
    boolean isInside = Vectors.length(pass.residual) <= noise * Math.sqrt(weights.length);
    return Weights.nonZero(weights).above(isInside ? noise : 0);
  }

  /** Moves each weight in play once, and returns the largest violation that it met. */
  private double sweep(boolean isFirst) {
    double relaxation = isFirst ? 1 : 1 + RELAXATION * used / cone.dimension();
    double moved = 0;
    double violation = 0;
    for (int from = 0; from < count; from += pass.blockSize) {
      int to = Math.min(count, from + pass.blockSize);
      pass.run(listed, from, to, isFirst);
      double meanSlope = moveMean();
      double drift = moved / Math.max(1, used);
      for (int k = from; k < to; k++) {
        int j = listed[k];
        if (isFirst && pass.meanSquares > 0) {
          along[j] = pass.meanSlopes[k - from] / Math.sqrt(pass.meanSquares);
        }
        slopes[k] = pass.slopes[k - from] - along[j] * meanSlope;
        violation = Math.max(violation, violation(k));
        // Moves that the mean has made up for would otherwise come round again in every sweep.
        double step =
            slopes[k] / Math.max(SMALLEST_DIAGONAL, 1 - along[j] * along[j]) - drift * inMean[j];
        moved += move(j, relaxation * step);
      }
    }
    return violation;
  }

  /** Moves all weights of the mean by the best amount, and returns the slope that this removes. */
  private double moveMean() {
    if (used == 0 || !(pass.meanSquares > SMALLEST_DIAGONAL)) {
      return 0;
    }
    double amount = pass.meanProduct / pass.meanSquares;
    Vectors.addTo(amount, inMean, weights);
    pass.moveMean(amount);
    return amount * Math.sqrt(pass.meanSquares);
  }

  /** Moves a weight as far as its bound allows, and returns how far that is. */
  private double move(int j, double step) {
    double amount = cone.isFree(j) ? step : Math.max(step, -weights[j]);
    weights[j] += amount;
    pass.move(j, amount);
    setInMean(j, isBusy(j));
    return amount;
  }

  private void setInMean(int j, boolean isIn) {
    int change = (isIn ? 1 : 0) - (int) inMean[j];
    inMean[j] += change;
    used += change;
    pass.changeMean(j, change);
  }

  /** Brings all generators into play with their true slopes, and returns the violation. */
  private double priceAll() {
    pass.run(listed, 0, 0, false);
    moveMean();
    pass.run(listed, 0, 0, false);
    count = order.length;
    System.arraycopy(order, 0, listed, 0, count);
    cone.slopes(listed, count, pass.residual, slopes, execution);
    double violation = 0;
    for (int k = 0; k < count; k++) {
      boolean isNegative = weights[listed[k]] < 0 && !cone.isFree(listed[k]);
      violation = Math.max(violation, Math.max(violation(k), isNegative ? -weights[listed[k]] : 0));
    }
    return violation;
  }

  private double violation(int k) {
    return isBusy(listed[k]) ? Math.abs(slopes[k]) : slopes[k];
  }

  private boolean isBusy(int j) {
    return weights[j] != 0 || cone.isFree(j);
  }

  /** Returns what rounding the weights does to the residual. */
  private double rounding() {
    double mass = 1;
    for (double weight : weights) {
      mass += Math.abs(weight);
    }
    return SUM_ROUNDING * mass;
  }

  /** Returns the violation at which the weights are the answer. */
  private double target() {
    double rounding = rounding();
    boolean hasTie = false;
    for (int k = 0; k < count; k++) {
      hasTie |= !isBusy(listed[k]) && slopes[k] > -TIE * rounding;
    }
    double length = Math.sqrt(Vectors.dot(pass.residual, pass.residual));
    return Math.max(
        hasTie ? FINAL_SLOPE * length : Math.min(CLEAR_FINAL_SLOPE * length, LARGEST_FINAL_SLOPE),
        rounding);
  }

  /** Leaves out the idle generators whose slopes are too far below zero to rise to it. */
  private void keepInPlay(double violation) {
    double least = -Math.max(violation, TIE * SUM_ROUNDING);
    int kept = 0;
    for (int k = 0; k < count; k++) {
      listed[kept] = listed[k];
      slopes[kept] = slopes[k];
      kept += isBusy(listed[k]) || slopes[k] > least ? 1 : 0;
    }
    count = kept;
  }
}
