package dev.bicone.kernel.ejml;

import dev.bicone.spi.ProjectionKernel;
import dev.bicone.testkit.KernelContract;

class EjmlKernelContractTest extends KernelContract {
  @Override
  protected ProjectionKernel plugin() {
    return new EjmlKernel();
  }
}
