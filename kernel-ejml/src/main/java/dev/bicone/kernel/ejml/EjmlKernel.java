package dev.bicone.kernel.ejml;

import dev.bicone.api.Cone;
import dev.bicone.kernel.internal.Cost;
import dev.bicone.kernel.internal.SharedMethod;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import dev.bicone.spi.Workload;

/** The kernel {@code ejml}: Bicone's method, with EJML's products and factorisations. */
public final class EjmlKernel implements ProjectionKernel {

  @Override
  public String id() {
    return "ejml";
  }

  @Override
  public String description() {
    return "Pure Java, on EJML";
  }

  @Override
  public void load() {
    EjmlAlgebra.load();
  }

  @Override
  public PreparedCone prepare(Cone cone, Settings settings) {
    return new SharedMethod(cone, new EjmlAlgebra());
  }

  @Override
  public double estimateSeconds(Workload workload) {
    return Cost.seconds(workload, EjmlAlgebra.FLOPS);
  }
}
