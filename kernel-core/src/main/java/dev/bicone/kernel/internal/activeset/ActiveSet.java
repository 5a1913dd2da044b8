package dev.bicone.kernel.internal.activeset;

import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.cone.Weights;
import dev.bicone.spi.Execution;

/**
 * The active-set method of Lawson and Hanson (Solving Least Squares Problems, chapter 23), with
 * pooled pricing and block admission, on unit generators and a unit point.
 *
 * <p>A step prices the pool, admits a block, solves and drops. With k generators in the support it
 * costs O(nk + k²) for each candidate, and O(k²) for each drop. The factor is Cholesky's until a
 * pivot, a step or the refinement shows that it has too few digits, and orthogonal from then on.
 * One instance serves one thread, for any number of points.
 */
public final class ActiveSet {
  /** The loops take four candidates for the price of one. */
  private static final int SMALLEST_BLOCK = 4;

  private static final int FIRST_BLOCK = 8;

  /** The block doubles when this share of it enters and stays, and halves under half that share. */
  private static final double GOOD_YIELD = 0.6;

  /** A candidate's slope must be this many times the support's own, which are pure rounding. */
  private static final double ABOVE_NOISE = 2;

  /** Steps that may pass without a visibly shorter residual, beyond one for each member. */
  private static final int PATIENCE = 50;

  /** A refinement that stalls this far above the rounding of a slope blames the factor. */
  private static final double STALL_MARGIN = 100;

  /** A weight within this many roundings of the residual is none. */
  private static final double NOISE_WEIGHT = 2;

  public final Support support;

  private final UnitCone generators;
  private final Execution execution;
  private final Residual residual;
  private final Pool pool;
  private final GramAdmission gram;
  private final Candidates block = new Candidates();
  private Admission admission;
  private double[] slopes = new double[0];
  private int blockSize;
  private int swaps;
  private int idleSteps;
  private double shortest;

  /** The support's largest slope before the last refinement, if that was the last step. */
  private double noiseBefore;

  /** The best weights that the support has been taken away from, and their distance. */
  private Weights kept = Weights.NONE;

  private double keptDistance;

  /** Whether the support is unsound for good, so that the kept weights are the answer. */
  private boolean abandoned;

  public ActiveSet(UnitCone generators, Pricer pricer, Execution execution) {
    this.generators = generators;
    this.execution = execution;
    support = new Support(generators);
    residual = new Residual(generators, execution);
    pool = new Pool(generators, support, pricer, execution);
    gram = new GramAdmission(generators, support, execution);
    admission = gram;
  }

  /** Gives up its factor's memory, after its last point. */
  public void release() {
    support.factor.release();
  }

  /** Begins a point from some weights. */
  public void start(double[] point, Weights weights) {
    gram.start(weights);

    admission = gram;
    blockSize = FIRST_BLOCK;
    swaps = 0;
    kept = Weights.NONE;
    keptDistance = 1;
    abandoned = false;
    pool.reset();
    residual.aim(point);
    reform();
  }

  /** Goes on with the same point from other weights, which may turn out worse. */
  public void restart(Weights weights) {
    keep(support.snapshot(), residual.length);
    admission.start(weights);
    reform();
  }

  /** Returns the best weights so far. Only a run that was cut short can end behind its past. */
  public Weights answer() {
    boolean behind = execution.shouldStop() && !(residual.length <= keptDistance);
    if (abandoned || behind) {
      return kept;
    }
    // A point made of few generators may have been reached with others, whose weights are rounding.
    boolean inside = residual.length <= residual.rounding() && isWellConditioned();
    return inside
        ? support.snapshot().above(NOISE_WEIGHT * residual.rounding())
        : support.snapshot();
  }

  public int passes() {
    return pool.passes();
  }

  /** Returns the residual's length. */
  public double distance() {
    return residual.length;
  }

  /** Returns how many generators have left the support again. */
  public int swaps() {
    return swaps;
  }

  /** Returns whether the support is still well enough conditioned for its Gram matrix. */
  public boolean isWellConditioned() {
    return admission == gram;
  }

  /**
   * Takes one step.
   *
   * @param mayPass whether it may price all generators, rather than end with its pool
   * @return false once nothing more can be gained
   */
  public boolean step(boolean mayPass) {
    if (residual.length <= residual.rounding()) {
      return reformIfDrifted();
    }
    double noise = priceSupport();
    double threshold = Math.max(residual.slopeFloor(), ABOVE_NOISE * noise);
    pool.offer(residual, threshold, blockSize, block);
    if (block.size > 0 && !(mayPass && pool.isStale(block, residual))) {
      return improve(noise);
    }
    if (block.size == 0 && noise > residual.slopeFloor()) {
      if (noise < noiseBefore / 2) {
        return improve(noise);
      }
      if (isWellConditioned() && noise > STALL_MARGIN * residual.slopeFloor()) {
        return fallBack(support.snapshot(), residual.length);
      }
    }
    if (reformIfDrifted()) {
      return true;
    }
    if (!mayPass || (block.size == 0 && !pool.mayMiss(residual, threshold))) {
      return false;
    }
    pool.refill(residual);
    return true;
  }

  /** Takes the slopes along the support, which would be zero but for rounding, and the largest. */
  private double priceSupport() {
    if (slopes.length < support.capacity()) {
      slopes = new double[support.capacity()];
    }
    generators.slopes(support.members, support.size, residual.vector, slopes, execution);
    double noise = 0;
    for (int k = 0; k < support.size; k++) {
      double size = Math.abs(slopes[k]);
      noise = size > noise ? size : noise;
    }
    return noise;
  }

  /** Admits from the block and solves. With an empty block, that is iterative refinement. */
  private boolean improve(double noise) {
    Weights before = support.snapshot();
    double allowed = residual.length + residual.slopeFloor() + residual.rounding();
    boolean independent = admission.admit(block, slopes, residual);
    int admitted = support.size - before.size();
    int dropped = support.settle();
    residual.follow(support);
    if ((!independent && dropped == 0) || !(residual.length <= allowed + residual.rounding())) {
      return fallBack(before, allowed);
    }
    int entered = 0;
    for (int c = 0; c < block.size; c++) {
      entered += support.contains(block.members[c]) ? 1 : 0;
    }
    int left = dropped - (admitted - entered);
    swaps += left;
    if (entered + left > 0) {
      pool.noteProgress();
      noiseBefore = Double.POSITIVE_INFINITY;
      adaptBlock(entered);
    } else {
      pool.bar(block);
      noiseBefore = block.size == 0 ? noise : noiseBefore;
    }
    return isProgressing(entered + left > 0) || fallBack(support.snapshot(), residual.length);
  }

  private void adaptBlock(int entered) {
    if (entered >= GOOD_YIELD * blockSize) {
      blockSize = Math.min(Candidates.LARGEST, 2 * blockSize);
    } else if (entered < GOOD_YIELD / 2 * blockSize) {
      blockSize = Math.max(SMALLEST_BLOCK, blockSize / 2);
    }
  }

  /**
   * Rounding can make supports cycle, which this ends. Steps that change none end by themselves.
   */
  private boolean isProgressing(boolean supportChanged) {
    if (residual.length < shortest - residual.slopeFloor()) {
      shortest = residual.length;
      idleSteps = 0;
    }
    return !supportChanged || ++idleSteps <= PATIENCE + 2 * support.size;
  }

  private boolean reformIfDrifted() {
    if (!residual.hasDrifted()) {
      return false;
    }
    residual.form(support);
    noiseBefore = Double.POSITIVE_INFINITY;
    return true;
  }

  /** Returns to sound weights with an orthogonal factor. If it had one already, this is the end. */
  private boolean fallBack(Weights sound, double distance) {
    if (isWellConditioned()) {
      keep(sound, distance);
      admission = new OrthogonalAdmission(generators, support, execution);
      admission.start(sound);
      reform();
      return true;
    }
    kept = sound;
    abandoned = true;
    return false;
  }

  private void keep(Weights weights, double distance) {
    if (distance <= keptDistance) {
      kept = weights;
      keptDistance = distance;
    }
  }

  /** Forgets all that was known of the last support. */
  private void reform() {
    residual.form(support);
    pool.empty();
    noiseBefore = Double.POSITIVE_INFINITY;
    shortest = Double.POSITIVE_INFINITY;
    idleSteps = 0;
  }
}
