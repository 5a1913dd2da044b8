package dev.bicone.spi;

import java.util.Collections;
import java.util.List;

/**
 * The parts of a cone, as one point's {@link Iteration} sees them. Every call blocks until it is
 * answered; make one at a time. Only Bicone implements this; it may gain methods.
 *
 * <p>A part may be a kernel, a Spark partition, or the same strategy over smaller parts. The last
 * kind answers with one round from the request's {@linkplain PartRequest#withStart start}: a step
 * towards its projection. Once a limit is met, any part may answer with less.
 */
public interface Parts {
  /** Returns the number of parts, at least 1. They may overlap, and may be empty. */
  int count();

  /** Projects onto one part and the request's extras. */
  Combination project(int part, PartRequest request);

  /** Gives request i to part i, for all parts in parallel, and returns their answers in order. */
  List<Combination> projectEach(List<PartRequest> requests);

  /** Gives one request to all parts in parallel, and returns their answers in order. */
  default List<Combination> projectEach(PartRequest request) {
    return projectEach(Collections.nCopies(count(), request));
  }

  /** Projects onto the request's extras alone. */
  Combination projectOntoExtras(PartRequest request);

  /**
   * Gives one request to all parts, then projects onto its extras and the generators of all their
   * answers. With many parts, the answers may be merged a few at a time, up a tree.
   */
  Iterate exchange(PartRequest request);

  /** Splits a combination into a term for each part, made of that part's generators. */
  List<Combination> shares(Combination combination);
}
