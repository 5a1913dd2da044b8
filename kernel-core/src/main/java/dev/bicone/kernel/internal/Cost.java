package dev.bicone.kernel.internal;

import dev.bicone.spi.Workload;

/** A rough estimate of the shared method's time, for {@code auto} to compare kernels by. */
public final class Cost {
  private Cost() {}

  /** Returns the seconds for a workload, given the speed of the library's matrix product. */
  public static double seconds(Workload workload, double libraryFlops) {
    if (workload.isSparse()) {
      return 0;
    }
    double n = workload.dimension();
    double m = workload.generators();
    double support = Math.min(n, m);
    double flops = support * support * n;
    return flops / libraryFlops / workload.threads();
  }
}
