package dev.bicone.kernel.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Indices;
import dev.bicone.kernel.internal.algebra.Algebra;
import dev.bicone.kernel.internal.cone.SinglePrecisionCopy;
import dev.bicone.kernel.internal.cone.UnitCone;
import dev.bicone.kernel.internal.gram.GramFitter;
import dev.bicone.kernel.internal.gram.Quadratic;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import dev.bicone.spi.internal.FittingCone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cone prepared for the methods that all of Bicone's kernels share.
 *
 * <p>What it caches is made on first use. Whether a call uses a cache depends on the call alone,
 * never on what is already there, so that the same requests always give the same bits.
 */
public final class SharedMethod implements FittingCone {
  /** Points differ in cost, so each thread gets several batches. */
  private static final int BATCHES_PER_THREAD = 8;

  private final Cone given;
  private final Columns cone;
  private final UnitCone generators;
  private final SinglePrecisionCopy singles;
  private volatile @Nullable KeptFitter kept;

  /** Fits have no equality but identity, which serves: the engine asks again with the same one. */
  private record KeptFitter(Fit fit, GramFitter fitter) {}

  /** Prepares a cone, whose large products and factors go to that algebra. */
  public SharedMethod(Cone cone, Algebra algebra) {
    given = cone;
    this.cone = Columns.of(cone);
    generators =
        UnitCone.of(this.cone.isMostlyZero() ? this.cone.withoutNegligible() : this.cone, algebra);
    singles = new SinglePrecisionCopy(generators);
  }

  @Override
  public List<Coefficients> project(List<KernelRequest> requests, Execution execution) {
    double[][] points = new double[requests.size()][];
    for (int k = 0; k < points.length; k++) {
      KernelRequest request = requests.get(k);
      if (request.extras().isPresent() || request.warmStart().size() > 0 || request.isRough()) {
        Coefficients[] answers = new Coefficients[points.length];
        solveEach(requests, Indices.below(points.length), answers, execution);
        return Arrays.asList(answers);
      }
      points[k] = request.point();
    }
    return Arrays.asList(projectAll(points, null, execution));
  }

  @Override
  public Coefficients[] projectAll(
      double[][] points, double @Nullable [][] slopes, Execution execution) {
    boolean onGram =
        hasPlainEntries()
            && Shapes.repaysGram(
                cone.dimension(), cone.size(), points.length, generators.algebra.flops());
    GramFitter fitter = onGram ? gramFitter(Fit.defaults(), execution) : null;
    Attempt[] attempts =
        fitter == null ? null : fitter.fit(points, new double[points.length][], slopes, execution);
    Coefficients[] answers = new Coefficients[points.length];
    List<KernelRequest> left = new ArrayList<>();
    int[] places = new int[points.length];
    for (int k = 0; k < points.length; k++) {
      answers[k] = attempts == null ? Coefficients.zero() : attempts[k].coefficients();
      if (attempts == null || !(attempts[k].clear() || execution.shouldStop())) {
        places[left.size()] = k;
        left.add(KernelRequest.of(points[k]).withWarmStart(answers[k]));
      }
    }
    solveEach(left, places, answers, execution);
    return answers;
  }

  @Override
  public Optional<Fitter> fitter(Fit fit, int points, Execution execution) {
    return Optional.ofNullable(
        hasPlainEntries() && Shapes.repaysFitGram(cone.size(), points)
            ? gramFitter(fit, execution)
            : null);
  }

  private void solveEach(
      List<KernelRequest> requests, int[] places, Coefficients[] answers, Execution execution) {
    int count = requests.size();
    int batches =
        Math.min(count, count < execution.threads() ? 1 : BATCHES_PER_THREAD * execution.threads());
    // With few points, a thread that runs out of them helps within the others' solves.
    Execution within =
        count < BATCHES_PER_THREAD * execution.threads() ? execution : execution.serial();
    execution.forEach(
        batches,
        b -> {
          try (PointSolver solver = new PointSolver(cone, generators, singles, count, within)) {
            for (int k = (int) ((long) count * b / batches); k < count * (b + 1L) / batches; k++) {
              KernelRequest request = requests.get(k);
              answers[places[k]] =
                  request.extras().isPresent()
                      ? withExtras(request, count, within)
                      : solver.solve(request);
            }
          }
        });
  }

  private Coefficients withExtras(KernelRequest request, int points, Execution execution) {
    Columns extras = Columns.of(request.extras().orElseThrow());
    try (PointSolver solver =
        new PointSolver(cone.plus(extras), generators.plus(extras), singles, points, execution)) {
      return solver.solve(request);
    }
  }

  /** Returns whether the methods see the cone's own dense entries, and not a copy of any kind. */
  private boolean hasPlainEntries() {
    return generators.columns == cone && !cone.isSparse();
  }

  /** Returns nothing if the run was stopped, which leaves the Gram matrix unfinished. */
  private @Nullable GramFitter gramFitter(Fit fit, Execution execution) {
    KeptFitter last = kept;
    if (last == null || last.fit != fit) {
      double[][] gram = generators.gram(Indices.below(cone.size()), execution);
      if (execution.shouldStop()) {
        return null;
      }
      last =
          new KeptFitter(
              fit,
              new GramFitter(
                  new Quadratic(generators, gram, fit, fit.lower(given), fit.upper(given))));
      kept = last;
    }
    return last.fitter;
  }
}
