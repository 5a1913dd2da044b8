package dev.bicone.engine.internal;

import dev.bicone.api.Options;
import dev.bicone.api.Round;
import dev.bicone.api.Status;
import dev.bicone.commons.Vectors;
import dev.bicone.commons.WorkerPool;
import dev.bicone.engine.internal.check.CloseLook;
import dev.bicone.engine.internal.check.Verdict;
import dev.bicone.spi.Execution;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One call by the user: its points, its clock and limits, its threads and its listeners. */
public final class Call {
  /** Enough of the shortest points to outweigh a task's scratch arrays. */
  private static final int CHUNK = 4096;

  private final Thread caller = Thread.currentThread();
  private final long began = System.nanoTime();
  private final WorkerPool pool;
  private final Purpose purpose;
  private final long allowedNanos;
  private final Options options;
  private final Execution limited;
  private final Execution unlimited;
  private final double[][] points;
  private final double[] lengths;
  private final boolean lent;
  private volatile @Nullable Status stop;
  private int finished;

  /** What the answers are for. */
  public enum Purpose {
    PROJECTION,
    /** A step of a linear program, which has a proof of its own and needs no close look. */
    PROGRAM,
    /** A fit in which NaN marks a missing entry. */
    FIT_WITH_GAPS
  }

  /**
   * Starts the clock. An interrupt of this thread reaches all that work on the call.
   *
   * @throws IllegalArgumentException if a point is not finite or not of that dimension
   */
  public Call(WorkerPool pool, int dimension, double[][] points, Options options, Purpose purpose) {
    this(pool, dimension, points, options, purpose, false);
  }

  /** Starts a call whose answers keep the caller's own arrays. */
  public static Call onLentPoints(
      WorkerPool pool, int dimension, double[][] points, Options options, Purpose purpose) {
    return new Call(pool, dimension, points, options, purpose, true);
  }

  private Call(
      WorkerPool pool,
      int dimension,
      double[][] points,
      Options options,
      Purpose purpose,
      boolean lent) {
    this.lent = lent;
    this.pool = pool;
    this.purpose = purpose;
    this.options = options;
    // This conversion saturates.
    this.allowedNanos =
        options.timeLimit().isPresent()
            ? TimeUnit.NANOSECONDS.convert(options.timeLimit().get())
            : Long.MAX_VALUE;
    this.limited = new PooledExecution(pool, this::shouldStop);
    this.unlimited = new PooledExecution(pool, () -> false);
    this.points = points;
    this.lengths = new double[points.length];
    inChunks(points.length, this::measure);
    for (int k = 0; k < points.length; k++) {
      if (points[k].length != dimension || !Double.isFinite(lengths[k])) {
        throw refusal(k, dimension);
      }
    }
  }

  private void measure(int from, int to) {
    for (int k = from; k < to; k++) {
      lengths[k] = Vectors.length(points[k]);
      if (purpose == Purpose.FIT_WITH_GAPS && Double.isNaN(lengths[k])) {
        lengths[k] = Vectors.length(Vectors.withoutNaN(points[k]));
      }
    }
  }

  private IllegalArgumentException refusal(int k, int dimension) {
    String name = points.length == 1 ? "the point" : "point " + k;
    return points[k].length == dimension
        ? Vectors.notFinite(
            name,
            purpose == Purpose.FIT_WITH_GAPS ? Vectors.withoutNaN(points[k]) : points[k],
            null)
        : new IllegalArgumentException(
            name + " has " + points[k].length + " entries, but the generators have " + dimension);
  }

  /** Begins a projection that this call needs. It stops when this one does. */
  public Call within(int dimension, double[][] points, Options options, boolean parallel) {
    return new Call(
        parallel ? pool : new WorkerPool(1),
        dimension,
        points,
        options.withCancellation(this::shouldStop),
        Purpose.PROJECTION);
  }

  public Options options() {
    return options;
  }

  /** Returns the number of points. */
  public int size() {
    return points.length;
  }

  /** Returns the caller's own array, which must be neither changed nor kept. */
  public double[] point(int k) {
    return points[k];
  }

  /** Returns point k in an array that its answer may keep, and nobody may change. */
  public double[] kept(int k) {
    return lent ? points[k] : points[k].clone();
  }

  /** The same for a range of the points, which are not too many for one {@link PointCopies}. */
  KeptPoints kept(int from, int to) {
    return lent ? this::point : new PointCopies(this, from, to);
  }

  double length(int k) {
    return lengths[k];
  }

  /** Returns the threads, with the call's limits. */
  public Execution execution() {
    return limited;
  }

  /** Returns the threads, for a check that has to run to its end. */
  public Execution unlimited() {
    return unlimited;
  }

  /** Runs a task on ranges that cover 0 up to the count, in parallel. */
  public void inChunks(int count, RangeTask task) {
    int threads = unlimited.threads();
    int chunks = (int) Math.min(count, threads * (1L + count / CHUNK / threads));
    unlimited.forEach(
        chunks,
        c -> task.run((int) ((long) count * c / chunks), (int) (count * (c + 1L) / chunks)));
  }

  private boolean shouldStop() {
    if (stop == null) {
      if (caller.isInterrupted() || options.isCancelled()) {
        stop = Status.CANCELLED;
      } else if (allowedNanos < Long.MAX_VALUE && System.nanoTime() - began >= allowedNanos) {
        stop = Status.TIME_LIMIT;
      }
    }
    return stop != null;
  }

  /**
   * Returns optimal if an answer is proven; else why work was told to stop; else the given status.
   */
  public Status status(boolean proven, Status otherwise) {
    Status reason = stop;
    return proven ? Status.OPTIMAL : reason == null ? otherwise : reason;
  }

  /**
   * Returns whether an answer with these figures needs a {@link CloseLook} to decide its status.
   */
  boolean isInDoubt(Verdict verdict) {
    return purpose != Purpose.PROGRAM && CloseLook.isNeeded(verdict, options.tolerance());
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  public boolean wantsRounds() {
    return options.roundListener().isPresent();
  }

  public synchronized void report(Round round) {
    options.roundListener().orElseThrow().accept(round);
  }

  public synchronized void reportFinished(int count) {
    finished += count;
    if (options.progressListener().isPresent()) {
      options.progressListener().get().onProgress(finished, points.length);
    }
  }

  public interface RangeTask {
    void run(int from, int to);
  }
}
