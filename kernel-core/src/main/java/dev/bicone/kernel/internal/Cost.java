package dev.bicone.kernel.internal;

import dev.bicone.spi.Workload;

/** A rough estimate of the shared method's time, for {@code auto} to compare kernels by. */
public final class Cost {
  private Cost() {}

  /** Returns the seconds for a workload, given the speed of the library's matrix product. */
  public static double seconds(Workload workload, double libraryFlops) {
    double support = Math.min(workload.dimension(), workload.generators());
    double flops = workload.isSparse() ? 0 : support * support * workload.dimension();
    return flops / libraryFlops / workload.threads();
  }
}
