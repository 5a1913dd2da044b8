package dev.bicone.kernel.internal;

import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.spi.Workload;
import dev.bicone.spi.internal.FittingCone;

/** Which method suits which shape of problem. */
public final class Shapes {
  /** A Gram matrix of this side takes 32 MB. */
  private static final int LARGEST_GRAM = 2048;

  /** A fit's other way is much slower, so many points repay a Gram matrix of 200 MB. */
  private static final int LARGEST_FIT_GRAM = 5000;

  /**
   * One point takes some dozens of passes over a tall cone. A backend of this speed forms the Gram
   * matrix in that time, for each generator that the cone has.
   */
  private static final double FLOPS_PER_GENERATOR = 2.5e8;

  private static final int TALL_RATIO = 16;

  /** In fewer dimensions, exchanges are too cheap for a guess to repay its own start-up. */
  private static final int SMALLEST_FLAT = 80;

  /**
   * On a flat cone, a support of this share of the dimension leaves at most this much of the point.
   * A sharp one leaves more, and a point made of few generators much less.
   */
  private static final double FLAT_SUPPORT = 0.35;

  private static final double FLAT_DISTANCE = 0.55;

  /** The dense factor of this many generators is built in about a tenth of a second. */
  private static final int SMALL_FACTOR = 2000;

  /** A support that grows to this size with few exchanges is likely to grow much further. */
  private static final int GROWING_SUPPORT = 20;

  /**
   * What one core does in a sweep over generators that come from memory, in operations a second.
   */
  private static final double SWEEP_FLOPS = 1e10;

  /** Coordinate descent needs this many sweeps at the least. */
  private static final double FEWEST_SWEEPS = 14;

  /** A smaller solve has hardly a product that is large enough for the backend. */
  private static final double SMALLEST_SHARED_SOLVE = 1e9;

  private Shapes() {}

  /** Returns whether a support, after that many admissions, is heading for the whole dimension. */
  static boolean isFlat(UnitCone cone, int support, int admissions, double distance) {
    int dimension = cone.dimension();
    return dimension >= SMALLEST_FLAT
        && dimension <= cone.algebra.largestFactor() * 2
        && cone.size() >= 1.5 * dimension
        && admissions >= FLAT_SUPPORT * dimension
        && (support >= 0.8 * dimension
            || (support >= FLAT_SUPPORT * dimension
                && distance <= FLAT_DISTANCE
                && distance >= FLAT_DISTANCE * Math.pow(1 - (double) support / dimension, 3)));
  }

  /** Returns whether a support shows the first signs of a large and well-conditioned one. */
  static boolean isGrowing(UnitCone cone, int support, int swaps) {
    return support >= GROWING_SUPPORT
        && 4 * swaps <= support
        && !cone.columns.isSparse()
        && cone.size() <= cone.dimension()
        && sweepBudget(cone) >= FEWEST_SWEEPS;
  }

  /** Returns the sweeps that cost as much as the active set's products on such a support. */
  static double sweepBudget(UnitCone cone) {
    return cone.size() / 2.0 * SWEEP_FLOPS / cone.algebra.flops();
  }

  /** Returns whether the active set will end soon, with few exchanges, however sparse the cone. */
  static boolean isSmallAndTall(UnitCone cone) {
    return cone.size() <= Math.min(SMALL_FACTOR, cone.dimension()) && cone.free.length == 0;
  }

  /** Returns whether the Gram matrix of all of a dense cone's generators is worth forming. */
  static boolean repaysGram(int dimension, int generators, int points, double flops) {
    if (generators == 0 || generators > LARGEST_GRAM || generators > 4L * dimension) {
      return false;
    }
    boolean tall =
        generators <= flops / FLOPS_PER_GENERATOR && dimension >= TALL_RATIO * generators;
    return (tall && points > 0) || points >= Math.max(8, generators / 16);
  }

  /** The same for a fit. */
  static boolean repaysFitGram(int generators, int points) {
    return generators > 0
        && (generators <= LARGEST_GRAM
            || (generators <= LARGEST_FIT_GRAM && points >= generators / 64));
  }

  /** Returns roughly the operations that the backend is sure to be given for a workload. */
  public static double backendWork(Workload workload) {
    double n = workload.dimension();
    double m = workload.generators();
    if (workload.isSparse()) {
      return 1;
    }
    if (repaysGram(workload.dimension(), workload.generators(), workload.points(), 0)) {
      boolean hasSlopes =
          FittingCone.takesSlopes(workload.dimension(), workload.generators(), workload.points());
      return 1 + m * n * (m + (hasSlopes ? 0 : 2.0 * workload.points()));
    }
    // The support is not known yet. A fifth of what it could be allows for coordinate descent,
    // which needs no products, and for the copying that narrow ones cost a library.
    double support = Math.min(n, m) / 5;
    double each = support * support * n;
    return 1 + (each < SMALLEST_SHARED_SOLVE ? 0 : each * workload.points());
  }
}
