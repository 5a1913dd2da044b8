package dev.bicone.engine.internal.fit;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Status;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.Assembly;
import dev.bicone.engine.internal.Batches;
import dev.bicone.engine.internal.Call;
import dev.bicone.engine.internal.ConeSolver;
import dev.bicone.engine.internal.Origin;
import dev.bicone.engine.internal.RoundReport;
import dev.bicone.engine.internal.plugins.ChosenPlugin;
import dev.bicone.engine.internal.plugins.GuardedCone;
import dev.bicone.spi.ProjectionKernel;
import dev.bicone.spi.internal.FittingCone;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A cone prepared for a fit. A point takes the quickest of three ways that gives a proven answer:
 * the kernel's own method for fits, one projection onto a cone that all points share, or a {@link
 * BoundSearch} of its own.
 */
public final class FitSolver implements ConeSolver {
  private final Assembly assembly;
  private final StatedFit stated;
  private final Queue<FitCheck> idleChecks = new ConcurrentLinkedQueue<>();
  private final ChosenPlugin<ProjectionKernel> kernel;
  private final Origin ids;

  /** The weighted cone in the kernel's form, unless it is to be split. */
  private final @Nullable GuardedCone whole;

  private volatile @Nullable Cone sharedStack;

  private FitSolver(Assembly assembly, StatedFit stated, int points) {
    this.assembly = assembly;
    this.stated = stated;

    kernel = assembly.kernel(stated.cone, points);
    ids = assembly.origin(kernel);
    whole = ids.partitioner().isPresent() ? null : new GuardedCone(kernel, stated.weighted);
  }

  /** Prepares a fit for about that many points. One that asks for nothing is a projection. */
  public static ConeSolver of(Assembly assembly, Cone cone, Fit fit, int points) {
    return StatedFit.isPlain(cone, fit)
        ? assembly.solver(cone, points)
        : new FitSolver(assembly, new StatedFit(cone, fit), points);
  }

  public static Call.Purpose purpose(Fit fit) {
    return fit.isMissingSkipped() ? Call.Purpose.FIT_WITH_GAPS : Call.Purpose.PROJECTION;
  }

  @Override
  public List<Projection> solve(Call call) {
    int weighted = stated.fit.weightedPoints().orElse(call.size());
    if (weighted != call.size()) {
      throw new IllegalArgumentException(
          "there are weights for " + weighted + " points, but " + call.size() + " to fit");
    }
    // A warm start is worth more to a lone point than the kernel's own method is.
    boolean warm = call.size() == 1 && call.options().warmStart().size() > 0;
    FittingCone.Fitter fitter =
        whole == null || warm
            ? null
            : whole.fitter(stated.fit, call.size(), call.execution()).orElse(null);
    Projection[] answers = new Projection[call.size()];
    Batches.run(
        Columns.of(stated.cone),
        answers.length,
        (from, to) -> new Batch(call, from, to - from, answers).run(fitter));
    return Collections.unmodifiableList(Arrays.asList(answers));
  }

  @Override
  public void close() {
    if (whole != null) {
      whole.close();
    }
  }

  private FitCheck.Findings[] check(Sample[] samples, Coefficients... found) {
    FitCheck check = idleChecks.poll();
    check = check == null ? new FitCheck(stated) : check;
    FitCheck.Findings[] findings = check.of(samples, found);
    idleChecks.add(check);
    return findings;
  }

  private Cone stacked(Sample sample) {
    Cone made = sample.hasOwnWeights() ? null : sharedStack;
    if (made == null) {
      made = stated.stacked(sample);
      if (!sample.hasOwnWeights()) {
        sharedStack = made;
      }
    }
    return made;
  }

  /** A run of a call's points. Indices within it count from its first. */
  private final class Batch {
    private final Call call;
    private final int first;
    private final Sample[] samples;
    private final Projection[] answers;

    /** The best coefficients so far, and whether they need only the check. */
    private final Coefficients[] found;

    private final boolean[] finished;

    Batch(Call call, int first, int size, Projection[] answers) {
      this.call = call;
      this.first = first;
      this.answers = answers;
      samples = new Sample[size];
      found = new Coefficients[size];
      finished = new boolean[size];
      Arrays.fill(found, call.options().warmStart());
    }

    void run(FittingCone.@Nullable Fitter fitter) {
      call.inChunks(samples.length, this::sample);
      if (fitter != null) {
        attempt(fitter);
      } else if (whole != null && !stated.region.hasSum() && samples.length > 1) {
        projectTogether();
      }
      if (listed(k -> finished[k]).length > 0) {
        call.inChunks(samples.length, this::checkFinished);
      }
      int[] left = listed(k -> answers[first + k] == null);
      call.reportFinished(samples.length - left.length);
      boolean parallel = left.length <= call.execution().threads();
      call.execution().forEach(left.length, c -> search(left[c], parallel));
      for (int k = first; whole != null && call.wantsRounds() && k < first + samples.length; k++) {
        call.report(RoundReport.only(k, answers[k], call.elapsed()));
      }
    }

    private void sample(int from, int to) {
      for (int k = from; k < to; k++) {
        samples[k] = stated.sample(call.kept(first + k), first + k);
        if (samples[k].isEmpty()) {
          answers[first + k] =
              new FittedProjection(
                  ids,
                  Status.NO_DATA,
                  stated.cone,
                  samples[k],
                  Coefficients.zero(),
                  new FitCheck.Findings(0, 0, 0));
        }
      }
    }

    /**
     * The kernel's cone has the shared weights in it, so it is told of a point's own beside those.
     */
    private void attempt(FittingCone.Fitter fitter) {
      double[][] points = new double[samples.length][];
      double[] @Nullable [] weights = new double[samples.length][];
      for (int k = 0; k < points.length; k++) {
        double[] roots = samples[k].roots();
        boolean own = samples[k].hasOwnWeights() && roots != null;
        points[k] =
            own && stated.sharedRoots == null ? samples[k].entries() : samples[k].weighted();
        if (own && roots != null) {
          double[] squares = new double[roots.length];
          for (int i = 0; i < squares.length; i++) {
            squares[i] = stated.sharedRoots == null ? roots[i] * roots[i] : Math.signum(roots[i]);
          }
          weights[k] = squares;
        }
      }
      FittingCone.Attempt[] attempts =
          kernel.call(unused -> fitter.fit(points, weights, call.execution()));
      for (int k = 0; k < points.length; k++) {
        found[k] = attempts[k].coefficients();
        finished[k] = attempts[k].clear();
      }
    }

    private void projectTogether() {
      int[] alike = listed(k -> !samples[k].hasOwnWeights() && answers[first + k] == null);
      if (alike.length < 2) {
        return;
      }
      Region region = stated.region;
      Sample example = samples[alike[0]];
      double[] start = region.variables(call.options().warmStart());
      Relaxation relaxation =
          new Relaxation(
              stacked(example),
              region,
              region.nearest(start),
              -1,
              Vectors.length(example.weighted()));
      double[][] points = new double[alike.length][];
      Arrays.setAll(points, c -> relaxation.point(samples[alike[c]]));
      Options options = Options.defaults().withTolerance(call.options().tolerance());
      if (call.options().warmStart().size() > 0) {
        options = options.withWarmStart(relaxation.coefficients(start));
      }
      try (ConeSolver solver = assembly.solver(kernel, relaxation.cone)) {
        List<Projection> projected =
            solver.solve(call.within(relaxation.cone.dimension(), points, options, true));
        for (int c = 0; c < alike.length; c++) {
          found[alike[c]] =
              region.coefficients(relaxation.variables(projected.get(c).coefficients()));
          finished[alike[c]] = projected.get(c).status() == Status.OPTIMAL;
        }
      }
    }

    private void checkFinished(int from, int to) {
      Origin origin = new Origin(ids.kernel(), ids.strategy(), ids.partitioner(), 1, 0);
      int size =
          Math.min(
              Batches.blockSize(stated.cone.dimension()), Batches.blockSize(stated.cone.size()));
      for (int start = from; start < to; start += size) {
        int end = Math.min(to, start + size);
        FitCheck.Findings[] findings =
            check(Arrays.copyOfRange(samples, start, end), Arrays.copyOfRange(found, start, end));
        for (int k = start; k < end; k++) {
          if (finished[k]
              && answers[first + k] == null
              && findings[k - start].hold(call.options().tolerance())) {
            answers[first + k] =
                new FittedProjection(
                    origin, Status.OPTIMAL, stated.cone, samples[k], found[k], findings[k - start]);
          }
        }
      }
    }

    private void search(int k, boolean parallel) {
      InnerProjections projections =
          new InnerProjections(
              cone -> assembly.solver(kernel, cone), call, ids, first + k, parallel);
      BoundSearch search = new BoundSearch(stated, samples[k], stacked(samples[k]), projections);
      boolean proven = search.run(found[k]);
      Coefficients x = stated.region.coefficients(search.variables);
      FitCheck.Findings findings = check(new Sample[] {samples[k]}, x)[0];
      Status status =
          call.status(
              proven && findings.hold(call.options().tolerance()),
              projections.isOutOfRounds() ? Status.ROUND_LIMIT : Status.INACCURATE);
      answers[first + k] =
          new FittedProjection(projections.origin(), status, stated.cone, samples[k], x, findings);
      call.reportFinished(1);
    }

    private int[] listed(IntPredicate wanted) {
      int[] listed = new int[samples.length];
      int count = 0;
      for (int k = 0; k < listed.length; k++) {
        listed[count] = k;
        count += wanted.test(k) ? 1 : 0;
      }
      return Arrays.copyOf(listed, count);
    }
  }
}
