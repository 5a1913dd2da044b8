package dev.bicone.kernel.internal;

/** Which path suits which shape of problem. */
final class Shapes {
  /** A Gram matrix of this side takes 32 MB. */
  private static final int LARGEST_GRAM = 2048;

  /**
   * One point takes some dozens of passes over a tall cone. A library of this speed forms the Gram
   * matrix in that time, for each generator that the cone has.
   */
  private static final double FLOPS_PER_GENERATOR = 1.5e8;

  private static final int TALL_RATIO = 16;

  /** In fewer dimensions, exchanges are too cheap for a guess to repay its own start-up. */
  private static final int SMALLEST_FLAT = 400;

  /** The dense factor of this many generators is built in tens of milliseconds. */
  private static final int SMALL_FACTOR = 1000;

  private Shapes() {}

  /** Returns whether a support, after that many admissions, is heading for the whole dimension. */
  static boolean isFlat(int dimension, int support, int admissions) {
    return dimension >= SMALLEST_FLAT && support >= 0.75 * dimension && admissions >= dimension / 2;
  }

  /** Returns whether the active set will end soon, with few exchanges, however sparse the cone. */
  static boolean isSmallAndTall(Generators generators) {
    return generators.size() <= Math.min(SMALL_FACTOR, generators.dimension())
        && generators.free.length == 0;
  }

  /** Returns whether enough points share each face for a {@link FaceTable} to repay. */
  static boolean repaysFaces(int generators, int points) {
    return generators <= FaceTable.MOST_GENERATORS && points >= 1 << generators;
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
}
