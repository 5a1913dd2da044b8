package dev.bicone.engine.internal.plugins;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.commons.Columns;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import dev.bicone.spi.PreparedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.internal.FittingCone;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cone prepared by a kernel, which is blamed for what it throws and for impossible answers. */
public final class GuardedCone implements AutoCloseable {
  private final ChosenPlugin<ProjectionKernel> kernel;
  private final Columns columns;
  private final PreparedCone prepared;

  public GuardedCone(ChosenPlugin<ProjectionKernel> kernel, Cone cone) {
    this.kernel = kernel;
    this.columns = Columns.of(cone);
    this.prepared = kernel.call(plugin -> plugin.prepare(cone, kernel.settings()));
  }

  /**
   * Returns an answer for each point, which nobody changes. The caller must {@link #vet} each one.
   *
   * @param slopes each point's along every generator, if they are at hand
   */
  public Coefficients[] projectAll(
      double[][] points, double @Nullable [][] slopes, Coefficients start, Execution execution) {
    if (prepared instanceof FittingCone own && start.size() == 0) {
      return kernel.call(unused -> own.projectAll(points, slopes, execution));
    }
    List<KernelRequest> requests = new ArrayList<>(points.length);
    for (double[] point : points) {
      requests.add(KernelRequest.of(point).withWarmStart(start));
    }
    return projectAll(requests, execution);
  }

  private Coefficients[] projectAll(List<KernelRequest> requests, Execution execution) {
    Coefficients[] answers =
        kernel.call(
            unused ->
                Objects.requireNonNull(prepared.project(requests, execution), "it returned null")
                    .toArray(new Coefficients[0]));
    if (answers.length != requests.size()) {
      throw kernel.fault("gave " + answers.length + " answers to " + requests.size() + " requests");
    }
    return answers;
  }

  /** Returns the kernel's own way to make a fit of that many points, if it has one that suits. */
  public Optional<FittingCone.Fitter> fitter(Fit fit, int points, Execution execution) {
    return prepared instanceof FittingCone fitting
        ? kernel.call(unused -> fitting.fitter(fit, points, execution))
        : Optional.empty();
  }

  /** Returns the vetted answer to one request. */
  public Coefficients project(KernelRequest request, Execution execution) {
    return vet(projectAll(List.of(request), execution)[0], request.extras().orElse(null));
  }

  /** Returns an answer, provided that it is a point of the cone and the request's extras. */
  public Coefficients vet(@Nullable Coefficients x, @Nullable Cone extras) {
    if (x == null) {
      throw kernel.fault("returned null");
    }
    int size = columns.size() + (extras == null ? 0 : extras.size());
    for (int k = 0; k < x.size(); k++) {
      int j = x.index(k);
      if (j >= size) {
        throw kernel.fault("used generator " + j + " of a cone that has " + size);
      }
      if (x.value(k) < 0 && !isFree(j, extras)) {
        throw kernel.fault("gave generator " + j + " the negative coefficient " + x.value(k));
      }
    }
    return x;
  }

  private boolean isFree(int j, @Nullable Cone extras) {
    return j < columns.size()
        ? columns.isFree(j)
        : extras != null && extras.isFree(j - columns.size());
  }

  @Override
  public void close() {
    kernel.call(
        unused -> {
          prepared.close();
          return this;
        });
  }
}
