package dev.bicone.kernel.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.internal.Columns;
import dev.bicone.api.internal.Loops;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import dev.bicone.spi.PreparedCone;
import java.util.Arrays;
import java.util.List;

/** A cone prepared for the method that all of Bicone's kernels share. */
public final class SharedMethod implements PreparedCone {
  private final Columns cone;
  private final Generators generators;
  private final Shadow shadow;

  /** Prepares a cone, for products and factorisations in that library. */
  public SharedMethod(Cone cone, LinearAlgebra algebra) {
    this.cone = Columns.of(cone);
    generators = Generators.of(this.cone, new Toolkit(algebra, Loops.forPass(this.cone.entries())));
    shadow = new Shadow(generators);
  }

  @Override
  public List<Coefficients> project(List<KernelRequest> requests, Execution execution) {
    int count = requests.size();
    Coefficients[] answers = new Coefficients[count];
    int tasks = count < execution.threads() ? 1 : Math.min(count, 8 * execution.threads());
    Execution each = tasks == 1 ? execution : execution.serial();
    execution.forEach(
        tasks,
        t -> {
          Solver solver = new Solver(cone, generators, shadow, count, each);
          for (int k = (int) ((long) count * t / tasks); k < (long) count * (t + 1) / tasks; k++) {
            KernelRequest request = requests.get(k);
            if (request.extras().isPresent()) {
              Columns joined = cone.plus(Columns.of(request.extras().get()));
              answers[k] =
                  new Solver(joined, Generators.of(joined, generators.tools), shadow, count, each)
                      .solve(request);
            } else {
              answers[k] = solver.solve(request);
            }
          }
        });
    return Arrays.asList(answers);
  }
}
