package dev.bicone.cli.internal.project;

import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.PreparedProjector;
import dev.bicone.engine.internal.stream.PreparedSolver;
import dev.bicone.formats.ConeProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves an image's batches of pixels on one prepared cone, within one time limit. Many threads may
 * each solve one at once.
 */
final class SceneSolver implements AutoCloseable {
  private final Bicone bicone;
  private final ConeProblem problem;
  private final @Nullable Fit fit;
  private final Options options;
  private final int threads;
  private @Nullable Cone cone;

  /** For pixels without gaps and with them, each made when it is first needed. */
  private @Nullable PreparedProjector complete;

  private @Nullable PreparedProjector gappy;

  /**
   * The batches that are being solved, since when there has been one, and such time before that.
   */
  private int busy;

  private long busySince;
  private long nanos;

  /** Takes null for a plain projection. */
  SceneSolver(Bicone bicone, ConeProblem problem, @Nullable Fit fit, Options options, int threads) {
    this.threads = threads;
    this.bicone = bicone;
    this.problem = problem;
    this.fit = fit;
    this.options = options;
  }

  /** The answers hold until the pixels are overwritten. Only a parallel call uses other threads. */
  List<Projection> solve(
      double[][] pixels, boolean hasGaps, boolean parallel, BooleanSupplier stop) {
    long used = enter();
    try {
      Options limited = options.withCancellation(stop);
      if (options.timeLimit().isPresent()) {
        limited =
            limited.withTimeLimit(
                Duration.ofNanos(Math.max(0, options.timeLimit().get().toNanos() - used)));
      }
      return hasGaps
          ? solveApart(pixels, limited, parallel)
          : PreparedSolver.of(projector(false)).projectLent(pixels, limited, parallel);
    } finally {
      leave();
    }
  }

  /** Returns the time that has gone to solving so far. */
  private synchronized long enter() {
    long now = System.nanoTime();
    busySince = busy++ == 0 ? now : busySince;
    return nanos + now - busySince;
  }

  private synchronized void leave() {
    nanos += --busy == 0 ? System.nanoTime() - busySince : 0;
  }

  /** A border without data must not send the whole pixels beside it the slower way. */
  private List<Projection> solveApart(double[][] pixels, Options limited, boolean parallel) {
    List<double[]> whole = new ArrayList<>();
    List<double[]> broken = new ArrayList<>();
    boolean[] hasGap = new boolean[pixels.length];
    for (int k = 0; k < pixels.length; k++) {
      hasGap[k] = hasGap(pixels[k]);
      (hasGap[k] ? broken : whole).add(pixels[k]);
    }
    Iterator<Projection> ofWhole = answers(whole, false, limited, parallel);
    Iterator<Projection> ofBroken = answers(broken, true, limited, parallel);
    List<Projection> results = new ArrayList<>(pixels.length);
    for (boolean gap : hasGap) {
      results.add(gap ? ofBroken.next() : ofWhole.next());
    }
    return results;
  }

  private static boolean hasGap(double[] pixel) {
    for (double value : pixel) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }

  private Iterator<Projection> answers(
      List<double[]> pixels, boolean haveGaps, Options limited, boolean parallel) {
    return pixels.isEmpty()
        ? Collections.emptyIterator()
        : PreparedSolver.of(projector(haveGaps))
            .projectLent(pixels.toArray(new double[0][]), limited, parallel)
            .iterator();
  }

  private synchronized PreparedProjector projector(boolean hasGaps) {
    if (hasGaps) {
      gappy =
          gappy != null
              ? gappy
              : bicone.prepare(
                  cone(), Objects.requireNonNullElse(fit, Fit.defaults()).withMissingSkipped(true));
      return gappy;
    }
    if (complete == null) {
      complete =
          fit == null
              ? bicone.prepare(cone())
              : bicone.prepare(cone(), fit.withMissingSkipped(false));
    }
    return complete;
  }

  int threads() {
    return threads;
  }

  synchronized Cone cone() {
    cone = cone != null ? cone : problem.generators().toCone();
    return cone;
  }

  double tolerance() {
    return options.tolerance();
  }

  synchronized double seconds() {
    return nanos / 1e9;
  }

  @Override
  public synchronized void close() {
    if (complete != null) {
      complete.close();
    }
    if (gappy != null) {
      gappy.close();
    }
  }
}
