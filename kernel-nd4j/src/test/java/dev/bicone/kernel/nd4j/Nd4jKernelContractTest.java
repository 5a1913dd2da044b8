package dev.bicone.kernel.nd4j;

import dev.bicone.spi.ProjectionKernel;
import dev.bicone.testkit.KernelContract;

class Nd4jKernelContractTest extends KernelContract {
  @Override
  protected ProjectionKernel plugin() {
    return new Nd4jKernel();
  }
}
