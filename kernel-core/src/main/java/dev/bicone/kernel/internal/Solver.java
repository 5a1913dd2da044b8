package dev.bicone.kernel.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.internal.Columns;
import dev.bicone.api.internal.Vectors;
import dev.bicone.kernel.internal.sparse.SparseMethod;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import java.util.Optional;

/**
 * Answers requests on one cone, for one thread. It runs the active set, and calls in another method
 * where the way that the support grows shows that one would be quicker.
 */
final class Solver {
  private static final int ROUGH_PASSES = Tune.i("rough", 2);

  private final Columns cone;
  private final Generators generators;
  private final Shadow shadow;
  private final Execution execution;
  private final ActiveSet activeSet;
  private final int sparseHandover;

  Solver(Columns cone, Generators generators, Shadow shadow, int points, Execution execution) {
    this.cone = cone;
    this.generators = generators;
    this.shadow = shadow;
    this.execution = execution;
    activeSet =
        new ActiveSet(generators, new Pricer(generators, shadow, points, execution), execution);
    sparseHandover =
        generators.columns.isSparse()
            ? SparseMethod.handoverSupport(generators.columns)
            : Integer.MAX_VALUE;
  }

  Coefficients solve(KernelRequest request) {
    double[] point = request.point();
    double length = Vectors.normalise(point);
    if (length == 0 || cone.size() == 0 || execution.shouldStop()) {
      return Coefficients.zero();
    }
    Weights start = Weights.of(request.warmStart(), cone, length);
    return solve(point, start, request.isRough()).toCoefficients(cone, length);
  }

  private Weights solve(double[] point, Weights start, boolean rough) {
    boolean offered = start.size() >= sparseHandover;
    long nextOffer = offered ? start.size() * 3L / 2 + 1 : sparseHandover;
    Optional<Weights> sparse = offered ? sparse(point, start) : Optional.empty();
    if (sparse.isPresent()) {
      return sparse.get();
    }
    activeSet.start(point, start);
    boolean guessed = false;
    while (!execution.shouldStop() && activeSet.step(!rough || activeSet.passes() < ROUGH_PASSES)) {
      if (!guessed && isFlat()) {
        guessed = true;
        if (Tune.TRACE)
          System.out.println("guess at steps " + activeSet.steps + " swaps " + activeSet.swaps());
        Weights guess =
            new GradientStart(generators, shadow, point, execution).improve(activeSet.answer());
        if (guess.size() > 0) {
          activeSet.start(point, guess.largest((int) (Tune.KEEP * point.length)));
        }
      }
      if (activeSet.support.size >= nextOffer) {
        nextOffer = activeSet.support.size * 3L / 2 + 1;
        sparse = sparse(point, activeSet.support.snapshot());
        if (sparse.isPresent()) {
          return sparse.get();
        }
      }
    }
    if (Tune.TRACE)
      System.out.println(
          "steps "
              + activeSet.steps
              + " passes "
              + activeSet.passes()
              + " swaps "
              + activeSet.swaps()
              + " size "
              + activeSet.support.size);
    return activeSet.answer();
  }

  private boolean isFlat() {
    int n = generators.dimension();
    return shadow.size() > 0
        && n >= Tune.FN
        && activeSet.isWellConditioned()
        && activeSet.support.size >= Tune.FK * n
        && activeSet.swaps() >= Tune.FS * n;
  }

  private Optional<Weights> sparse(double[] point, Weights start) {
    Columns columns = generators.columns;
    return SparseMethod.project(
            columns, point, start.toCoefficients(columns, 1), generators.algebra, execution)
        .map(answer -> Weights.of(answer, columns, 1));
  }
}
