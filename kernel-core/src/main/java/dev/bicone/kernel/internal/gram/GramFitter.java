package dev.bicone.kernel.internal.gram;

import dev.bicone.api.Coefficients;
import dev.bicone.commons.Vectors;
import dev.bicone.spi.Execution;
import dev.bicone.spi.internal.FittingCone;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Fits points on a quadratic, each by the method that suited the one before it. */
public final class GramFitter implements FittingCone.Fitter {
  /** The points whose slopes come from one matrix product. */
  private static final int POINTS_PER_PRODUCT = 256;

  /** From this many variables on, some factors from scratch beat admitting them one by one. */
  private static final int SMALLEST_LONE_PIVOTING = 128;

  /** After pivoting has gone round in circles twice running, this many points go without it. */
  private static final int REST_AFTER_FAILURES = 16;

  /** The inverse for this many variables takes a few milliseconds. */
  private static final int SMALL_INVERSE = 256;

  private final Quadratic problem;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();

  public GramFitter(Quadratic problem) {
    this.problem = problem;
  }

  @Override
  public FittingCone.Attempt[] fit(
      double[][] points, double[] @Nullable [] weights, Execution execution) {
    return fit(points, weights, null, execution);
  }

  /** The same, where each point's c may be known already. */
  public FittingCone.Attempt[] fit(
      double[][] points,
      double[] @Nullable [] weights,
      double @Nullable [][] known,
      Execution execution) {
    int count = points.length;

    Inverse inverse =
        problem.mayBeDefinite() && !isFew(count) && mayUseMost(points, weights, execution)
            ? problem.inverse(execution)
            : null;
    int threads = execution.threads();
    int runs = Math.min(count, ((count - 1) / POINTS_PER_PRODUCT / threads + 1) * threads);
    FittingCone.Attempt[] attempts = new FittingCone.Attempt[count];
    boolean few = isFew(count);
    Inverse penalised =
        inverse != null && problem.size <= SMALL_INVERSE && FaceGuess.suits(problem, count / runs)
            ? inverse.penalised(problem, execution)
            : null;
    execution.forEach(
        runs,
        r -> {
          Worker worker = idle.poll();
          worker =
              worker == null || worker.few != few || worker.definite != (inverse != null)
                  ? new Worker(inverse, few)
                  : worker;

          worker.fit(
              points,
              weights,
              known,
              (int) (count * (long) r / runs),
              (int) (count * (r + 1L) / runs),
              penalised,
              attempts,
              execution);
          idle.add(worker);
        });
    return attempts;
  }

  /** The inverse costs about as much as a point's factors, for every 32 variables. */
  private boolean isFew(int points) {
    return points < Math.max(2, problem.size / 32);
  }

  /** A large inverse is made only if the first point uses enough generators for pivoting to pay. */
  private boolean mayUseMost(
      double[][] points, double[] @Nullable [] weights, Execution execution) {
    if (problem.size <= SMALL_INVERSE) {
      return true;
    }
    FittingCone.Attempt[] first = new FittingCone.Attempt[1];
    new Worker(null, false).fit(points, weights, null, 0, 1, null, first, execution);
    return suitsPivoting(first[0].coefficients().size());
  }

  /** Pivoting factors the held variables a few times; the active set adds the others one by one. */
  private boolean suitsPivoting(int open) {
    double held = problem.size - open;
    return held * held * held <= 6.0 * (open + 4) * (open + 4) * problem.size;
  }

  /** One thread's methods and scratch arrays. */
  private final class Worker {
    private final boolean few;
    private final HessianRows rows = new HessianRows(problem);
    private final GramActiveSet activeSet;
    private final @Nullable BlockPivoting pivoting;
    private final boolean definite;
    private final double[] found = new double[problem.size];
    private final double[] scratch = new double[problem.generators()];
    private double[][] ownSlopes = {};
    private @Nullable FaceGuess guess;

    private int lastOpen;
    private int failures;
    private int resting;

    Worker(@Nullable Inverse inverse, boolean few) {
      this.few = few;
      activeSet = new GramActiveSet(problem, rows);
      definite = inverse != null;
      boolean lone = problem.size >= SMALLEST_LONE_PIVOTING && problem.mayBeDefinite() && few;
      Face face =
          inverse != null ? new HeldFace(problem, inverse) : lone ? new OpenFace(problem) : null;
      pivoting = face == null ? null : new BlockPivoting(problem, face);
    }

    void fit(
        double[][] points,
        double[] @Nullable [] weights,
        double @Nullable [][] known,
        int from,
        int to,
        @Nullable Inverse penalised,
        FittingCone.Attempt[] attempts,
        Execution execution) {
      if (execution.shouldStop()) {
        Arrays.fill(attempts, from, to, new FittingCone.Attempt(Coefficients.zero(), false));
        return;
      }
      // Nothing is remembered from another run, since which one that was depends on timing.
      lastOpen = problem.size;
      failures = 0;
      resting = 0;
      double[][] weighted = Arrays.copyOfRange(points, from, to);
      double[] largest = new double[to - from];
      for (int k = from; k < to; k++) {
        double[] own = weights[k];
        if (own != null) {
          largest[k - from] = largest(own);
          weighted[k - from] = points[k].clone();
          Vectors.multiply(1 / largest[k - from], own, weighted[k - from]);
        }
      }
      double[][] slopes = known == null ? slopesOf(weighted) : Arrays.copyOfRange(known, from, to);
      double[] lengths = new double[to - from];
      boolean shared = false;
      for (int c = 0; c < lengths.length; c++) {
        lengths[c] = problem.forced + largestSize(slopes[c], problem.size);
        shared |= weights[from + c] == null;
      }
      FaceGuess guessed = null;
      if (penalised != null && shared) {
        guess = guess == null ? new FaceGuess(problem, penalised, POINTS_PER_PRODUCT) : guess;
        guess.run(slopes, lengths, lengths.length);
        guessed = guess;
      }
      for (int c = 0; c < lengths.length; c++) {
        attempts[from + c] =
            fit(c, slopes[c], lengths[c], weights[from + c], largest[c], guessed, execution);
      }
    }

    private double[][] slopesOf(double[][] points) {
      if (ownSlopes.length < points.length) {
        ownSlopes = new double[points.length][problem.size];
      }
      problem.slopes(points, ownSlopes);
      return ownSlopes;
    }

    private FittingCone.Attempt fit(
        int c,
        double[] slopes,
        double length,
        double @Nullable [] weights,
        double largestWeight,
        @Nullable FaceGuess guessed,
        Execution execution) {
      if (length != 0 && !Vectors.isModerate(length)) {
        return new FittingCone.Attempt(Coefficients.zero(), false);
      }
      boolean clear;
      if (weights != null) {
        rows.weigh(weights, largestWeight);
        clear = activeSet.solve(slopes, length, false, found, execution);
      } else {
        rows.share();
        clear =
            pivot(c, slopes, length, guessed, execution)
                || activeSet.solve(slopes, length, definite, found, execution);
      }
      Coefficients x = problem.coefficients(found, scratch);
      lastOpen = x.size();
      return new FittingCone.Attempt(x, clear);
    }

    private boolean pivot(
        int c, double[] slopes, double length, @Nullable FaceGuess guessed, Execution execution) {

      if (pivoting == null || resting-- > 0 || !suitsPivoting(lastOpen)) {
        return false;
      }
      if (guessed != null) {
        guessed.mark(c, pivoting.held);
      } else {
        Arrays.fill(pivoting.held, false);
      }
      boolean solved = pivoting.solve(slopes, length, found, execution);
      failures = solved ? 0 : failures + 1;
      resting = failures > 1 ? REST_AFTER_FAILURES : 0;
      return solved;
    }
  }

  private static double largest(double[] weights) {
    double largest = largestSize(weights, weights.length);
    return largest > 0 ? largest : 1;
  }

  private static double largestSize(double[] values, int count) {
    double largest = 0;
    for (int j = 0; j < count; j++) {
      double size = Math.abs(values[j]);
      largest = size <= largest ? largest : size;
    }
    return largest;
  }
}
