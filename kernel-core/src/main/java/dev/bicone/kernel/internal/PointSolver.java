package dev.bicone.kernel.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Vectors;
import dev.bicone.kernel.internal.activeset.ActiveSet;
import dev.bicone.kernel.internal.activeset.Pricer;
import dev.bicone.kernel.internal.cone.SinglePrecisionCopy;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.cone.Weights;
import dev.bicone.kernel.internal.gradient.AdmmGuess;
import dev.bicone.kernel.internal.gradient.CoordinateDescent;
import dev.bicone.kernel.internal.sparse.SparseMethod;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import java.util.Optional;

/**
 * Answers requests on one cone, for one thread. It runs the active set, and calls in another method
 * where the way that the support grows shows that one would be quicker.
 */
final class PointSolver implements AutoCloseable {
  /** A rough request is answered from the pools of this many passes. */
  private static final int ROUGH_PASSES = 2;

  private final Columns cone;
  private final UnitCone generators;
  private final SinglePrecisionCopy singles;
  private final Execution execution;
  private final ActiveSet activeSet;
  private final int sparseHandover;
  private long nextOffer;

  PointSolver(
      Columns cone,
      UnitCone generators,
      SinglePrecisionCopy singles,
      int points,
      Execution execution) {
    this.cone = cone;
    this.generators = generators;
    this.singles = singles;
    this.execution = execution;
    activeSet =
        new ActiveSet(generators, new Pricer(generators, singles, points, execution), execution);
    sparseHandover =
        generators.columns.isSparse() && !Shapes.isSmallAndTall(generators)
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

  @Override
  public void close() {
    activeSet.release();
  }

  private Weights solve(double[] point, Weights start, boolean rough) {
    nextOffer = sparseHandover;
    Optional<Weights> answer = start.size() >= nextOffer ? sparse(point, start) : Optional.empty();
    if (answer.isPresent()) {
      return answer.get();
    }
    activeSet.start(point, start);
    boolean guessed = false;
    boolean descended = rough || start.size() > 0;
    while (!execution.shouldStop() && activeSet.step(!rough || activeSet.passes() < ROUGH_PASSES)) {
      int size = activeSet.support.size;
      if (size >= nextOffer) {
        answer = sparse(point, activeSet.support.snapshot());
        if (answer.isPresent()) {
          return answer.get();
        }
      }
      if (!descended
          && Shapes.isGrowing(generators, size, activeSet.swaps())
          && activeSet.isWellConditioned()) {
        descended = true;
        answer = descend(point);
        if (answer.isPresent()) {
          return answer.get();
        }
      }
      if (!guessed
          && singles.size() > 0
          && activeSet.isWellConditioned()
          && Shapes.isFlat(
              generators, size, size - start.size() + activeSet.swaps(), activeSet.distance())) {
        guessed = true;
        guess(point);
      }
    }
    return activeSet.answer();
  }

  /**
   * Returns the answer if coordinate descent reaches it. Otherwise the active set goes on, perhaps
   * from its weights.
   */
  private Optional<Weights> descend(double[] point) {
    CoordinateDescent descent = new CoordinateDescent(generators, point, execution);
    Weights found = descent.descend(2 * Shapes.sweepBudget(generators));
    if (descent.isExact()) {
      return Optional.of(found);
    }
    if (found.size() > 0 && !execution.shouldStop()) {
      activeSet.restart(found);
    }
    return Optional.empty();
  }

  private void guess(double[] point) {
    Weights guess = new AdmmGuess(generators, point, execution).improve(activeSet.answer());
    if (guess.size() > 0) {
      activeSet.restart(guess);
    }
  }

  /** The sparse method may decline. It is asked again each time the support has grown by half. */
  private Optional<Weights> sparse(double[] point, Weights start) {
    nextOffer = start.size() * 3L / 2 + 1;
    Columns columns = generators.columns;
    return SparseMethod.project(columns, point, start.toCoefficients(columns, 1), execution)
        .map(answer -> Weights.of(answer, columns, 1));
  }
}
