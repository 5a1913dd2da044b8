package dev.bicone.spi;

import dev.bicone.api.Cone;

/** A plug-in that projects points onto one cone held in memory. */
public interface ProjectionKernel extends Plugin {
  /** Readies a cone for many projections. Work that may not be needed is best left until it is. */
  PreparedCone prepare(Cone cone, Settings settings);

  /**
   * Estimates the seconds that a workload takes, with a share of any loading. {@code auto} takes
   * the kernel with the least; by default it takes this one only when there is no other. Loads
   * nothing.
   */
  default double estimateSeconds(Workload workload) {
    return Double.POSITIVE_INFINITY;
  }
}
