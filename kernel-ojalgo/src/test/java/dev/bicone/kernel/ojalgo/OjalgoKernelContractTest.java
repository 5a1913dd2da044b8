package dev.bicone.kernel.ojalgo;

import dev.bicone.spi.ProjectionKernel;
import dev.bicone.testkit.KernelContract;

class OjalgoKernelContractTest extends KernelContract {
  @Override
  protected ProjectionKernel plugin() {
    return new OjalgoKernel();
  }
}
