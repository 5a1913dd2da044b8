package dev.bicone.kernel.internal;

import dev.bicone.api.internal.Columns;

/** Which path suits which shape of problem. */
final class Shapes {
  /** Below one non-zero entry in this many, gathering entries beats streaming over zeros. */
  private static final int SPARSE_ONE_IN = 12;

  /** Short generators are cheap either way. */
  private static final int SHORTEST_SPARSE = 64;

  private static final int SAMPLED_GENERATORS = 64;

  /** A Gram matrix of this side takes 32 MB. */
  private static final int LARGEST_GRAM = 2048;

  /** One point repays the Gram matrix of at most this many generators, if they are long. */
  private static final int NARROW = 256;

  private static final int TALL_RATIO = 16;

  private Shapes() {}

  /** Returns whether a dense cone is better stored sparse, judging by a sample. */
  static boolean isMostlyZero(Columns cone) {
    if (cone.isSparse() || cone.dimension() < SHORTEST_SPARSE || cone.size() == 0) {
      return false;
    }
    int sampled = Math.min(cone.size(), SAMPLED_GENERATORS);
    long allowed = (long) sampled * cone.dimension() / SPARSE_ONE_IN;
    for (int k = 0; k < sampled && allowed >= 0; k++) {
      for (double entry : cone.values((int) ((long) cone.size() * k / sampled))) {
        allowed -= entry == 0 ? 0 : 1;
      }
    }
    return allowed >= 0;
  }

  /** Returns whether the Gram matrix of all of a dense cone's generators is worth forming. */
  static boolean repaysGram(int dimension, int generators, int points) {
    if (generators == 0 || generators > LARGEST_GRAM || generators > 4L * dimension) {
      return false;
    }
    boolean tall = generators <= NARROW && dimension >= TALL_RATIO * generators;
    return (tall && points > 0) || points >= Math.max(8, generators / 16);
  }
}
