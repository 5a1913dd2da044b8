package dev.bicone.spark;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.engine.Bicone;
import dev.bicone.kernel.ejml.EjmlKernel;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.Settings;
import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.apache.spark.TaskContext;

/** A Guice module with a real kernel that tells what it is given. It needs a local master. */
final class Watched extends AbstractModule implements ProjectionKernel, Serializable {
  private static final long serialVersionUID = 1L;

  /** The sizes of the cones that were prepared in tasks, prepared on the driver, and closed. */
  final transient Queue<Integer> inTasks = new ConcurrentLinkedQueue<>();

  final transient Queue<Integer> onDriver = new ConcurrentLinkedQueue<>();
  final transient Queue<Integer> closed = new ConcurrentLinkedQueue<>();

  /** Runs before each solve in a task. */
  transient volatile BiConsumer<KernelRequest, Execution> before = (request, execution) -> {};

  /** Returns choices by which every question to a part reaches this kernel. */
  Bicone.Builder choices() {
    return Bicone.builder().module(this).kernel(id()).setting("support-exchange.solve", "exact");
  }

  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), ProjectionKernel.class).addBinding().toInstance(this);
  }

  @Override
  public String id() {
    return "watched";
  }

  @Override
  public String description() {
    return "EJML, watched";
  }

  @Override
  public PreparedCone prepare(Cone cone, Settings settings) {
    (TaskContext.get() == null ? onDriver : inTasks).add(cone.size());
    PreparedCone real = new EjmlKernel().prepare(cone, settings);
    return new PreparedCone() {
      @Override
      public List<Coefficients> project(List<KernelRequest> requests, Execution execution) {
        if (TaskContext.get() != null) {
          before.accept(requests.get(0), execution);
        }
        return real.project(requests, execution);
      }

      @Override
      public void close() {
        closed.add(cone.size());
      }
    };
  }
}
