package dev.bicone.kernel.internal.sparse;

import dev.bicone.api.Coefficients;
import dev.bicone.api.internal.Columns;
import dev.bicone.kernel.internal.LinearAlgebra;
import dev.bicone.spi.Execution;
import java.util.Optional;

/** Projection onto a sparse cone through a sparse factorisation. */
public final class SparseMethod {
  private SparseMethod() {}

  /**
   * Returns the support size at which the active set offers the problem to this method. A warm
   * start of that size is offered at once, and so is every problem if it is 0.
   */
  public static int handoverSupport(Columns cone) {
    return Integer.MAX_VALUE;
  }

  /**
   * Projects a point of length 1 onto a sparse cone, whose generators are zero or of moderate
   * length. Returns the final answer, or nothing to let the active set go on.
   */
  public static Optional<Coefficients> project(
      Columns cone,
      double[] point,
      Coefficients start,
      LinearAlgebra algebra,
      Execution execution) {
    return Optional.empty();
  }
}
