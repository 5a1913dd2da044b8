package dev.bicone.kernel;

import dev.bicone.api.Cone;
import dev.bicone.kernel.internal.Shapes;
import dev.bicone.kernel.internal.SharedMethod;
import dev.bicone.kernel.internal.algebra.Algebra;
import dev.bicone.kernel.internal.algebra.SpareRows;
import dev.bicone.spi.Backend;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import dev.bicone.spi.Workload;

/**
 * A kernel that runs Bicone's methods on a {@link Backend}. A subclass gives an id, a description
 * and the backend, and is declared as a service like any {@link ProjectionKernel}.
 *
 * @since 1.1
 */
public abstract class BackendKernel implements ProjectionKernel {
  private final SpareRows spares = new SpareRows();

  /** For subclasses, which must be cheap to create. */
  protected BackendKernel() {}

  /** Returns the backend. Creating it must load no library; {@link #load} does that. */
  protected abstract Backend backend();

  /**
   * Returns the seconds that loading the library takes in a new process. {@code auto} chooses this
   * kernel only for a job that is large enough to repay them.
   */
  protected double loadSeconds() {
    return 0;
  }

  /**
   * Tries each of the backend's operations on a small matrix. So a library that is missing, or
   * lacks a routine, makes the kernel unavailable, and does not end a solve half-way.
   */
  @Override
  public void load() {
    Backend backend = backend();
    double[][] vectors = {{1, 2, 2}, {2, 0, 5}};
    double[][] gram = new double[2][2];
    double[][] products = new double[2][2];
    float[][] outer = new float[2][2];
    backend.addOuter(new float[][] {{1, 2}, {3, 4}}, -1, 0, 1, outer);
    backend.gram(vectors, 0, 3, gram);
    backend.products(vectors, vectors, 1, 3, products);
    if (products[1][0] != 10
        || outer[0][1] != -14
        || !backend.cholesky(gram)
        || !(Math.abs(Math.abs(gram[1][1]) - Math.sqrt(13)) < 1e-12)) {
      throw new IllegalStateException("its library computes a small product or factor wrongly");
    }
  }

  @Override
  public PreparedCone prepare(Cone cone, Settings settings) {
    return new SharedMethod(cone, new Algebra(backend(), spares));
  }

  @Override
  public double estimateSeconds(Workload workload) {
    return loadSeconds() + Shapes.backendWork(workload) / (backend().flops() * workload.threads());
  }
}
