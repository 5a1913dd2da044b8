package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.api.internal.Columns;
import dev.bicone.api.internal.Optimality;
import dev.bicone.engine.internal.plugins.Chosen;
import dev.bicone.engine.internal.plugins.Prepared;
import dev.bicone.spi.Execution;
import dev.bicone.spi.KernelRequest;
import dev.bicone.spi.ProjectionKernel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Hands the whole cone to the kernel, with the points in large batches, and checks each answer. */
final class DirectSolver implements Solver {
  /** A batch's points are copied for the kernel; 4 MB of them stay in the cache. */
  private static final long BATCH_ENTRIES = 1 << 19;

  /** The cone's entries times a batch's points: a second or so between reports of progress. */
  private static final long BATCH_WORK = 1 << 30;

  /** Enough points for a kernel to share products among them, and to keep its threads busy. */
  private static final int SMALLEST_BATCH = 256;

  private final Chosen<ProjectionKernel> kernel;
  private final Answer.Origin origin;
  private final Cone cone;
  private final Columns columns;
  private final Prepared prepared;

  DirectSolver(Chosen<ProjectionKernel> kernel, String strategy, Cone cone) {
    this.kernel = kernel;
    this.origin = new Answer.Origin(kernel.id(), strategy, Optional.empty(), 1, 0);
    this.cone = cone;
    this.columns = Columns.of(cone);
    this.prepared = new Prepared(kernel, cone);
  }

  @Override
  public List<Projection> solve(Call call) {
    Projection[] answers = new Projection[call.size()];
    int batches = batches(answers.length);
    for (int b = 0; b < batches; b++) {
      int first = (int) ((long) answers.length * b / batches);
      int end = (int) ((long) answers.length * (b + 1) / batches);
      new Batch(call, first, end - first, answers).run();
    }
    return Collections.unmodifiableList(Arrays.asList(answers));
  }

  private int batches(int points) {
    if (points <= SMALLEST_BATCH) {
      return Math.min(points, 1);
    }
    long size =
        Math.min(BATCH_ENTRIES / (cone.dimension() + 1L), BATCH_WORK / (columns.entries() + 1));
    return (int) Math.max(1, points / Math.max(size, SMALLEST_BATCH));
  }

  @Override
  public void close() {
    prepared.close();
  }

  /** A run of a call's points. Ranges within it count from its first. */
  private final class Batch {
    private final Call call;
    private final int first;
    private final KernelRequest[] requests;
    private final Projection[] answers;

    Batch(Call call, int first, int size, Projection[] answers) {
      this.call = call;
      this.first = first;
      this.requests = new KernelRequest[size];
      this.answers = answers;
    }

    void run() {
      call.inChunks(requests.length, this::request);
      Coefficients[] found = prepared.projectAll(Arrays.asList(requests), call.execution());
      // A lone point's check has the threads to itself.
      Execution each = found.length == 1 ? call.unlimited() : Execution.unlimited();
      call.inChunks(found.length, (from, to) -> check(found, from, to, each));
      if (call.wantsRounds()) {
        for (int k = first; k < first + found.length; k++) {
          report(k, answers[k]);
        }
      }
      call.reportFinished(found.length);
    }

    private void request(int from, int to) {
      Coefficients start = call.options().warmStart();
      for (int k = from; k < to; k++) {
        KernelRequest request = KernelRequest.of(call.point(first + k));
        requests[k] = start.size() == 0 ? request : request.withWarmStart(start);
      }
    }

    private void check(Coefficients[] found, int from, int to, Execution execution) {
      Residual[] residuals = new Residual[to - from];
      double[][] block = new double[to - from][];
      for (int k = from; k < to; k++) {
        residuals[k - from] = residual(found[k], first + k);
        block[k - from] = residuals[k - from].entries();
      }
      double[] steepest = Optimality.steepest(columns, block, execution);
      double tolerance = call.options().tolerance();
      Status unproven = call.unproven(Status.INACCURATE);
      for (int k = 0; k < block.length; k++) {
        Status status = residuals[k].holds(steepest[k], tolerance) ? Status.OPTIMAL : unproven;
        answers[first + from + k] =
            new Answer(origin, status, cone, found[from + k], residuals[k], steepest[k]);
      }
    }

    private Residual residual(Coefficients x, int point) {
      Residual residual =
          new Residual(columns, prepared.vet(x, null), call.point(point), call.length(point));
      if (!Double.isFinite(residual.length())) {
        throw kernel.fault("returned coefficients so large that their sum overflows");
      }
      return residual;
    }

    private void report(int point, Projection answer) {
      call.report(
          new RoundReport(
              point,
              1,
              false,
              answer.distance(),
              answer.violation(),
              OptionalDouble.empty(),
              answer.coefficients().size(),
              call.elapsed()));
    }
  }
}
