package dev.bicone.spi;

import dev.bicone.api.Coefficients;
import java.util.List;

/** A cone in a kernel's own form. Many threads may use it at once. */
public interface PreparedCone extends AutoCloseable {
  /**
   * Returns, for each request in turn, the coefficients of the projection. Indices from the cone's
   * size on stand for the request's extra generators.
   *
   * <p>The kernel goes on while it can improve, unless the request allows less. Told to stop, it
   * soon returns the best that it has, which may be zero. The same requests and number of threads
   * give the same bits.
   */
  List<Coefficients> project(List<KernelRequest> requests, Execution execution);

  /** Frees what the garbage collector would not. */
  @Override
  default void close() {}
}
