package dev.bicone.kernel.internal;

import dev.bicone.spi.Workload;

/** A rough estimate of the shared method's time, for {@code auto} to compare kernels by. */
public final class Cost {
  private Cost() {}

  /**
   * Returns the seconds that a library of that speed would spend on a workload. The rest of the
   * time is the same for every kernel.
   */
  public static double seconds(Workload workload, double libraryFlops) {
    if (workload.isSparse()) {
      return 0;
    }
    double n = workload.dimension();
    double m = workload.generators();
    // The support is not known yet, so it is taken to be as large as it can be.
    double support = Math.min(n, m);
    double flops = support * support * n;
    if (Shapes.repaysGram(
        workload.dimension(), workload.generators(), workload.points(), libraryFlops)) {
      flops = m * n * (m + 2.0 * workload.points());
    }
    return flops / libraryFlops;
  }
}
