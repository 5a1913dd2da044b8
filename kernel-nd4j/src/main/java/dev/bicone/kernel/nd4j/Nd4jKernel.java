package dev.bicone.kernel.nd4j;

import dev.bicone.api.Cone;
import dev.bicone.kernel.internal.Cost;
import dev.bicone.kernel.internal.SharedMethod;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import dev.bicone.spi.Workload;

/** The kernel {@code nd4j}: Bicone's method, with ND4J's products and factorisations. */
public final class Nd4jKernel implements ProjectionKernel {
  /** A share of its start-up, which a process pays once: enough to keep small jobs away. */
  private static final double LOAD_SECONDS = 0.015;

  @Override
  public String id() {
    return "nd4j";
  }

  @Override
  public String description() {
    return "Native, on ND4J and its OpenBLAS";
  }

  @Override
  public void load() {
    Nd4jAlgebra.load();
  }

  @Override
  public PreparedCone prepare(Cone cone, Settings settings) {
    return new SharedMethod(cone, new Nd4jAlgebra());
  }

  @Override
  public double estimateSeconds(Workload workload) {
    return LOAD_SECONDS + Cost.seconds(workload, Nd4jAlgebra.FLOPS);
  }
}
