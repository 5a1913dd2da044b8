package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Indices;
import dev.bicone.commons.Slopes;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.check.CloseLook;
import dev.bicone.engine.internal.check.Conditioning;
import dev.bicone.engine.internal.check.GramCheck;
import dev.bicone.engine.internal.check.Optimality;
import dev.bicone.engine.internal.check.PricedCone;
import dev.bicone.engine.internal.check.ResidualBlock;
import dev.bicone.engine.internal.check.SlopeScan;
import dev.bicone.engine.internal.check.Verdict;
import dev.bicone.engine.internal.plugins.ChosenPlugin;
import dev.bicone.engine.internal.plugins.GuardedCone;
import dev.bicone.spi.Combination;
import dev.bicone.spi.ProjectionKernel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Hands the whole cone to the kernel, with the points in large batches, and checks each answer. */
final class DirectSolver implements ConeSolver {
  /** For this many points, the whole cone's Gram matrix costs no more than their supports' do. */
  private static final int MANY_POINTS = 16;

  private final ChosenPlugin<ProjectionKernel> kernel;
  private final Origin origin;
  private final Cone cone;
  private final Columns columns;
  private final GuardedCone prepared;
  private final Conditioning conditioning;
  private final int pointsPerCopy;
  private final Queue<Scratch> spare = new ConcurrentLinkedQueue<>();
  private final Queue<double[][]> spareSlopes = new ConcurrentLinkedQueue<>();
  private volatile @Nullable GramCheck gramCheck;

  DirectSolver(ChosenPlugin<ProjectionKernel> kernel, String strategy, Cone cone) {
    this.kernel = kernel;
    this.origin = new Origin(kernel.id(), strategy, Optional.empty(), 1, 0);
    this.cone = cone;
    this.columns = Columns.of(cone);
    this.conditioning = new Conditioning(columns);
    this.pointsPerCopy = PointCopies.capacity(cone.dimension());
    this.prepared = new GuardedCone(kernel, cone);
  }

  @Override
  public List<Projection> solve(Call call) {
    Projection[] answers = new Projection[call.size()];
    KeptPoints[] kept = keepPoints(call);
    Batches.run(
        columns,
        answers.length,
        (from, to) -> new Batch(call, from, to - from, answers, kept).run());
    return Collections.unmodifiableList(Arrays.asList(answers));
  }

  private KeptPoints[] keepPoints(Call call) {
    long count = call.size();
    KeptPoints[] kept = new KeptPoints[(int) ((count + pointsPerCopy - 1) / pointsPerCopy)];
    call.unlimited()
        .forEach(
            kept.length,
            c ->
                kept[c] =
                    call.kept(c * pointsPerCopy, (int) Math.min(count, (c + 1L) * pointsPerCopy)));
    return kept;
  }

  /** Threads that come at once may each make it: a lock here would stall the pool. */
  private GramCheck gramCheck() {
    GramCheck made = gramCheck;
    if (made == null) {
      made = new GramCheck(columns);
      gramCheck = made;
    }
    return made;
  }

  @Override
  public void close() {
    prepared.close();
  }

  /** A run of a call's points. Ranges within it count from its first. */
  private final class Batch {
    private final Call call;
    private final int first;
    private final Projection[] answers;

    private final KeptPoints[] kept;

    /** The caller's own arrays. */
    private final double[][] points;

    Batch(Call call, int first, int size, Projection[] answers, KeptPoints[] kept) {
      this.call = call;
      this.first = first;
      this.points = new double[size][];
      for (int k = 0; k < size; k++) {
        points[k] = call.point(first + k);
      }
      this.answers = answers;
      this.kept = kept;
    }

    void run() {

      Coefficients start = WarmStarts.usable(call.options().warmStart(), cone);
      double[][] slopes =
          GramCheck.suits(columns, call.size(), call.options().tolerance()) ? slopes() : null;
      Coefficients[] found = prepared.projectAll(points, slopes, start, call.execution());
      if (slopes != null) {
        GramCheck check = gramCheck();
        call.inChunks(
            found.length, (from, to) -> check(found, leftBy(check, found, slopes, from, to)));
        spareSlopes.add(slopes);
      } else if (found.length == 1) {
        checkAlone(found);
      } else {
        call.inChunks(found.length, (from, to) -> check(found, Indices.between(from, to)));
      }
      if (call.wantsRounds()) {
        for (int k = first; k < first + found.length; k++) {
          call.report(RoundReport.only(k, answers[k], call.elapsed()));
        }
      }
      call.reportFinished(found.length);
    }

    /** Returns each point's slopes, which serve both the kernel and the check. */
    private double[][] slopes() {
      double[][] old = spareSlopes.poll();
      double[][] slopes =
          old != null && old.length >= points.length
              ? old
              : new double[points.length + 1][cone.size()];
      call.inChunks(
          points.length,
          (from, to) ->
              Slopes.ofEach(
                  columns,
                  0,
                  cone.size(),
                  Arrays.copyOfRange(points, from, to),
                  Arrays.copyOfRange(slopes, from, to)));
      return slopes;
    }

    /** Keeps the answers of a range that the Gram matrix proves, and lists the others. */
    private int[] leftBy(
        GramCheck check, Coefficients[] found, double[][] slopes, int from, int to) {
      int[] support = new int[cone.size()];
      double[] weights = new double[cone.size()];
      int[] left = new int[to - from];
      int count = 0;
      for (int k = from; k < to; k++) {
        Verdict verdict =
            check.verdict(
                prepared.vet(found[k], null), slopes[k], call.length(first + k), support, weights);
        if (verdict != null
            && verdict.holds(
                call.options().tolerance() - GramCheck.worstRounding(columns, verdict.terms()))
            && !call.isInDoubt(verdict)) {
          keep(k, found[k], verdict, true);
        } else {
          left[count++] = k;
        }
      }
      return Arrays.copyOf(left, count);
    }

    /** Checks the listed answers by their residuals. */
    private void check(Coefficients[] found, int[] listed) {
      if (listed.length == 0) {
        return;
      }
      int size = Math.min(listed.length + 1, Batches.blockSize(cone.dimension()));
      Scratch scratch = spare.poll();
      // With another size, the bits would depend on earlier calls.
      if (scratch == null || scratch.residuals.capacity() != size) {
        scratch = new Scratch(new ResidualBlock(columns, size), SlopeScan.room(columns, size));
      }
      int blocks = (listed.length - 1) / size + 1;
      for (long b = 0; b < blocks; b++) {
        int start = (int) (listed.length * b / blocks);
        int end = (int) (listed.length * (b + 1) / blocks);
        checkBlock(found, Arrays.copyOfRange(listed, start, end), scratch);
      }
      spare.add(scratch);
    }

    private void checkBlock(Coefficients[] found, int[] listed, Scratch scratch) {
      Coefficients[] x = new Coefficients[listed.length];
      double[] terms = new double[listed.length];
      for (int c = 0; c < listed.length; c++) {
        x[c] = prepared.vet(found[listed[c]], null);
        terms[c] = scratch.residuals.add(x[c], points[listed[c]], scale(listed[c]));
      }
      double[][] residuals = scratch.residuals.finish();
      SlopeScan scan = SlopeScan.of(columns, residuals, x, scratch.slopes);
      for (int c = 0; c < listed.length; c++) {
        judge(listed[c], x[c], residuals[c], terms[c], scan.onSupport[c], scan.offSupport[c]);
      }
    }

    /** A lone point's passes have the threads to themselves. */
    private void checkAlone(Coefficients[] found) {
      double[] residual = new double[cone.dimension()];
      double terms =
          Optimality.residual(
              columns,
              prepared.vet(found[0], null),
              points[0],
              scale(0),
              residual,
              call.unlimited());
      SlopeScan scan = SlopeScan.of(columns, new double[][] {residual}, found, call.unlimited());
      judge(0, found[0], residual, terms, scan.onSupport[0], scan.offSupport[0]);
    }

    private double scale(int k) {
      return Verdict.scale(call.length(first + k));
    }

    private void judge(
        int k, Coefficients x, double[] residual, double terms, double on, double off) {
      double length = Vectors.length(residual);
      if (!Double.isFinite(length)) {
        throw kernel.fault("returned coefficients so large that their sum overflows");
      }
      Verdict verdict = new Verdict(call.length(first + k), length, terms, on, off);
      if (call.isInDoubt(verdict)
          && !(points.length >= MANY_POINTS
              && conditioning.proves(verdict, call.options().tolerance()))) {
        lookClosely(k, x, verdict);
      } else {
        keep(k, x, verdict, verdict.holds(call.options().tolerance()));
      }
    }

    private void lookClosely(int k, Coefficients x, Verdict verdict) {
      PricedCone priced = PricedCone.of(cone, call.unlimited());
      CloseLook.Result result =
          new CloseLook(priced, points[k], call.options().tolerance(), call.execution())
              .judge(Combination.of(cone, x), verdict, true);
      keep(k, result.answer().coefficients(), result.verdict(), result.proven());
    }

    private void keep(int k, Coefficients x, Verdict verdict, boolean proven) {
      Status status = call.status(proven, Status.INACCURATE);
      answers[first + k] =
          new CheckedProjection(
              origin, status, cone, x, kept[(first + k) / pointsPerCopy], first + k, verdict);
    }
  }

  /** The arrays in which one thread checks a block of points. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Scratch(ResidualBlock residuals, double[][] slopes) {}
}
