package dev.bicone.engine.internal.parts;

import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;

/** Some of a cone's generators, ready to project onto. It keeps nothing between questions. */
public interface Part extends AutoCloseable {
  /** A shortlist holds this many generators a dimension; longer ones measured no faster. */
  int LISTED_PER_DIMENSION = 2;

  /** A shorter list is solved no faster, and gains less for its pass. */
  int SHORTEST_LIST = 256;

  /** Prepares generators as one leaf, or as a tree with that many more levels of splitting. */
  static Part of(Scheme scheme, NumberedGenerators generators, int levels) {
    return levels == 0 || generators.size() < 2
        ? new Leaf(scheme.kernel(), generators)
        : new Branch(scheme, LocalSite.split(scheme, generators, levels));
  }

  /** Returns how many of its most urgent generators a part gives the kernel for a rough answer. */
  static int shortlistSize(int dimension) {
    return Math.max(SHORTEST_LIST, LISTED_PER_DIMENSION * dimension);
  }

  /** Projects onto the part and the extras. The answer is made of both, by id. */
  Combination answer(PartQuestion question, Execution execution);

  @Override
  void close();
}
