package dev.bicone.kernel.ojalgo;

import dev.bicone.api.Cone;
import dev.bicone.kernel.internal.Cost;
import dev.bicone.kernel.internal.SharedMethod;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import dev.bicone.spi.Workload;

/** The kernel {@code ojalgo}: Bicone's method, with ojAlgo's products and factorisations. */
public final class OjalgoKernel implements ProjectionKernel {
  /** It loads more classes than EJML does, which decides between the two. */
  private static final double LOAD_SECONDS = 0.001;

  @Override
  public String id() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "Pure Java, on ojAlgo";
  }

  @Override
  public void load() {
    OjalgoAlgebra.load();
  }

  @Override
  public PreparedCone prepare(Cone cone, Settings settings) {
    return new SharedMethod(cone, new OjalgoAlgebra());
  }

  @Override
  public double estimateSeconds(Workload workload) {
    return LOAD_SECONDS + Cost.seconds(workload, OjalgoAlgebra.FLOPS);
  }
}
