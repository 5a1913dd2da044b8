package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.api.Round;
import dev.bicone.api.Status;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Vectors;
import dev.bicone.engine.internal.Call;
import dev.bicone.engine.internal.Origin;
import dev.bicone.engine.internal.RoundReport;
import dev.bicone.engine.internal.Rounds;
import dev.bicone.engine.internal.check.Optimality;
import dev.bicone.engine.internal.check.Verdict;
import dev.bicone.engine.internal.parts.NumberedGenerators;
import dev.bicone.engine.internal.parts.Scheme;
import dev.bicone.spark.internal.jobs.SharedCall;
import dev.bicone.spark.internal.parts.PartSetup;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One point's fit, by the usual rounds over a {@link WeightedView}, and its check as it was stated.
 *
 * <p>With a sum s, the fit is the point nearest to p in the hull of the s g. Projecting (0, h) onto
 * the cone of the (s g - p, h) gives that point's shares, all times one factor. A limit on the sum
 * is either idle, or met exactly.
 */
final class PointFit {
  /** A lift that is this many times shorter than the distance costs digits, and is tried again. */
  private static final double SHORT_LIFT = 10;

  private final ReducedFit reduced;
  private final PartSetup setup;
  private final SharedCall shared;
  private final boolean exact;
  private final int index;
  private final Call call;
  private final double[] given;
  private final Shift shift;
  private final double[] roots;

  /** The weighted point, less what the lower bounds make. */
  private final double[] target;

  private Status reached = Status.INACCURATE;
  private int rounds;
  private int finishingRounds;

  /**
   * Takes the point with that index in the call.
   *
   * @param shift that of all the lower bounds
   */
  PointFit(
      ReducedFit reduced,
      Shift shift,
      PartSetup setup,
      SharedCall shared,
      boolean exact,
      int index) {
    this.reduced = reduced;
    this.shift = shift;
    this.setup = setup;
    this.shared = shared;
    this.exact = exact;
    this.index = index;
    call = shared.call();
    given = call.point(index).clone();
    roots = reduced.roots(index, given);
    target = weighted(Vectors.minus(Vectors.withoutNaN(given), shift.sum()));
  }

  Projection solve() {
    Projection answer =
        given.length > 0 && Vectors.length(roots) == 0
            ? answer(Status.NO_DATA, Coefficients.zero(), new double[given.length], 0, 0)
            : solveWithData();
    call.reportFinished(1);
    return answer;
  }

  private Projection solveWithData() {
    Coefficients start = reduced.above(call.options().warmStart());
    if (reduced.fit.sum().isEmpty()) {
      Coefficients free = project(view(roots, null, 0), target, start);
      if (!(sum(free) > reduced.total)) {
        return checked(free, false);
      }
      start = free;
    }
    return checked(inHull(start), true);
  }

  private Coefficients inHull(Coefficients start) {
    Coefficients any = Coefficients.ofDense(reduced.total);
    Coefficients x = sum(start) > 0 ? toTotal(start) : any;
    double lift = Vectors.length(target);
    if (lift > 0) {
      x = inHull(lift, sum(start) > 0 ? x : Coefficients.zero(), x);
    }
    double distance = Vectors.length(Vectors.minus(target, weighted(combined(x))));
    if (lift == 0 || distance > SHORT_LIFT * lift) {
      x = inHull(Verdict.scale(distance), x, x);
    }
    return x;
  }

  private Coefficients inHull(double lift, Coefficients start, Coefficients fallback) {
    double[] apex = new double[target.length + 1];
    apex[target.length] = lift;
    double[] factors = new double[roots.length];
    Arrays.setAll(factors, i -> reduced.total * roots[i]);
    Coefficients shares =
        project(view(factors, target, lift), apex, times(1 / reduced.total, start));
    return sum(shares) > 0 ? toTotal(shares) : fallback;
  }

  private Coefficients project(ConeView view, double[] point, Coefficients start) {
    Options options =
        Options.defaults().withTolerance(call.options().tolerance()).withWarmStart(start);
    if (call.options().maxRounds().isPresent()) {
      int left = call.options().maxRounds().getAsInt() - rounds - finishingRounds;
      if (left == 0) {
        reached = Status.ROUND_LIMIT;
        return start;
      }
      options = options.withMaxRounds(left);
    }
    if (call.wantsRounds()) {
      options = options.withRoundListener(this::report);
    }
    Call inner = call.within(point.length, new double[][] {point}, options, false);
    Projection found = Rounds.run(setup.scheme(), site(view), inner, 0, inner.execution());
    reached = found.status();
    rounds += found.rounds();
    finishingRounds += found.finishingRounds();
    return found.coefficients();
  }

  private void report(Round round) {
    call.report(RoundReport.after(rounds + finishingRounds, round, index, call.elapsed()));
  }

  /**
   * Checks the stated conditions on the stored generators. A generator's pull is its product with
   * the weighted residual. No pull may lie above a level, which is 0 without a sum, and those in
   * use lie on it. That is a test of slopes again, once the level is one more entry of the
   * residual.
   *
   * <p>Measuring from a far bound costs the point digits. So the figures are those of the stated
   * coefficients, and what rounding the shift may hide counts against the tolerance.
   */
  private Projection checked(Coefficients above, boolean hasSum) {
    NumberedGenerators support = site(new ConeView.Stored()).stored(above.support());
    Coefficients x = reduced.raised(above, hasSum);
    Coefficients inUse =
        Coefficients.ofDense(Arrays.stream(above.support()).mapToDouble(x::get).toArray());
    Shift atBounds = shift.without(Shift.of(support, reduced.lower));
    double[] fitted = support.cone().combine(inUse);
    Vectors.addTo(1, atBounds.sum(), fitted);
    double[] point = Vectors.withoutNaN(given);
    double[] residual = weighted(Vectors.minus(point, fitted));
    double distance = Vectors.length(residual);

    ConeView view = view(roots, null, 0);
    Columns columns = Columns.of(view.of(support).cone());
    Coefficients heights = Coefficients.ofDense(above.values());
    double statedTerms =
        Optimality.terms(columns, inUse, 1) + Vectors.length(weighted(atBounds.sizes()));
    double length = Vectors.length(weighted(point));
    double scale = Verdict.scale(Math.max(distance, length > 0 ? length : statedTerms));
    double terms = Optimality.terms(columns, heights, scale);
    double[] slopesOf = Vectors.divided(residual, scale);
    if (hasSum && terms > 0) {
      double level =
          Vectors.dot(Vectors.divided(weighted(support.cone().combine(heights)), scale), slopesOf)
              / terms;
      slopesOf = Arrays.copyOf(slopesOf, residual.length + 1);
      slopesOf[residual.length] = -(reduced.fit.sum().isPresent() ? level : Math.max(0, level));
      view = view(roots, new double[residual.length], terms * scale / reduced.total);
    }
    double violation =
        Math.max(
            Optimality.onSupport(Columns.of(view.of(support).cone()), heights, slopesOf),
            site(view).steepest(slopesOf, call.unlimited()));

    double tolerance = call.options().tolerance();
    double hidden = Math.ulp(1.0) * Vectors.length(weighted(shift.sizes())) / scale;
    boolean proven =
        reached == Status.OPTIMAL
            && violation <= tolerance + Verdict.allowance(terms)
            && violation + hidden <= tolerance + Verdict.allowance(statedTerms / scale);
    Status status =
        call.status(proven, reached == Status.ROUND_LIMIT ? reached : Status.INACCURATE);
    return answer(status, x, fitted, distance, violation);
  }

  private Projection answer(
      Status status, Coefficients x, double[] fitted, double distance, double violation) {
    Scheme scheme = setup.scheme();
    Origin origin =
        new Origin(
            scheme.kernel().id(),
            scheme.strategy().id(),
            Optional.empty(),
            rounds,
            finishingRounds);
    return new RemoteFit(origin, status, x, given, roots, fitted, distance, violation);
  }

  private double[] combined(Coefficients x) {
    return site(new ConeView.Stored()).stored(x.support()).combine(x).vector();
  }

  private double[] weighted(double[] vector) {
    double[] weighted = vector.clone();
    Vectors.multiply(roots, weighted);
    return weighted;
  }

  private ConeView view(double[] factors, double @Nullable [] offset, double lift) {
    return new WeightedView(factors, offset, lift, reduced.keepsFree);
  }

  private RemoteSite site(ConeView view) {
    return new RemoteSite(setup.numbering(), view, shared.batcher(), exact);
  }

  private Coefficients toTotal(Coefficients x) {
    return times(reduced.total / sum(x), x);
  }

  private static double sum(Coefficients x) {
    return Arrays.stream(x.values()).sum();
  }

  private static Coefficients times(double factor, Coefficients x) {
    return Coefficients.of(x.support(), Arrays.stream(x.values()).map(v -> factor * v).toArray());
  }
}
