package dev.bicone.lp.internal.search;

import dev.bicone.api.Status;
import dev.bicone.commons.Vectors;
import dev.bicone.lp.internal.model.JudgedPoint;
import dev.bicone.lp.internal.model.OptimalityErrors;
import dev.bicone.lp.internal.model.Polyhedron;
import dev.bicone.lp.internal.model.VectorArithmetic;
import dev.bicone.lp.internal.model.WorkingModel;
import java.util.Optional;

/**
 * Minimises a cost by the proximal point method: long projected steps until the point is near the
 * optimum, and then pivots. If no vertex is wanted, the long steps go on until the multipliers meet
 * the costs, and short ones correct the point.
 *
 * <p>A step of factor tau that moves the point by d misses the costs by d / tau, and leaves the
 * point uncertain by the rounding of its radius. Each long step therefore projects a smaller part
 * of the gradient with a greater tau, at about the same radius, and in units in which no column of
 * the point is large.
 */
final class CostDescent {
  /** The first radius, in sizes of the start. It solves most programs outright. */
  private static final double FIRST_REACH = 1e6;

  /**
   * The same for dense rows. Their kernel exchanges constraints one by one, so it is quicker to
   * find most of them with a shorter step, and to leave the rest to pivots.
   */
  private static final double FIRST_DENSE_REACH = 100;

  /** Later radii, in sizes of the point: about half of a double's digits are left for the move. */
  private static final double REACH = 1e8;

  /** A shorter step would hardly be long, however the longer ones have failed. */
  private static final double LEAST_REACH = 1e3;

  /** A long step that leaves a larger error in a constraint was too long for its rounding. */
  private static final double BLURRED = 1e-2;

  /** The level is this many times the missed cost, which multipliers may amplify. */
  private static final double HEADROOM = 1e4;

  /** The factor by which the reach falls, or the headroom grows, after a step has failed. */
  private static final double RETREAT = 30;

  /** A correction's radius is this many times the distance that it has to mend. */
  private static final double CORRECTION_REACH = 1e6;

  /** Each further correction may be this much shorter than the last. */
  private static final double SHORTENING = 1e-3;

  /** The lowest level, in typical costs. Below it tau would magnify the rounding of the costs. */
  private static final double LOWEST_LEVEL = 1e-7;

  /** A slack below this share of the radius may be a long step's rounding. */
  private static final double UNCERTAINTY = 1e-12;

  /**
   * The costs must be met within this share of the tolerance, or else a further long step must gain
   * nothing. A tiny missed cost can be worth much along a long edge.
   */
  private static final double DUAL_MARGIN = 1e-3;

  /** An error this small is rounding, which no correction mends. */
  private static final double EXACT = 1e-15;

  /** Pivots take over once the missed costs and the gap are below this share of the whole. */
  private static final double NEAR = 0.1;

  /**
   * The missed share of the costs, times the columns, tells how many constraints must still be
   * exchanged. Above this, dense rows get there sooner through a middle step, of the least reach.
   */
  private static final double MANY_EXCHANGES = 12;

  /** The projection at which pivots take over, however far off its point seems. */
  private static final int MOST_LONG_STEPS = 4;

  private static final int MOST_CORRECTIONS = 4;

  /** The long steps that may fail to gain anything before pivots take over. */
  private static final int PATIENCE = 3;

  private final LimitedProjector run;
  private final double tolerance;
  private final JudgedPoint start;
  private JudgedPoint current;
  private JudgedPoint best;
  private double reach = REACH;
  private double headroom = HEADROOM;
  private double uncertainty;
  private boolean isFeasible;
  private boolean mayCrossOver;
  private boolean needsMiddleStep;
  private int failures;

  CostDescent(WorkingModel model, LimitedProjector run) {
    this.run = run;
    tolerance = run.options().tolerance();
    start = model.judge(new double[model.polyhedron.columns()]);
    current = start;
    best = start;
    mayCrossOver = run.options().seeksVertex();
  }

  /** Returns a proven result, or else the best point found. */
  SearchResult search() {
    if (VectorArithmetic.largest(start.working().missed) == 0) {
      // Without costs, any feasible point is optimal.
      SearchResult found = FeasibilitySearch.find(start, run);
      return found.status == Status.INFEASIBLE ? found : conclude(found.estimate);
    }
    double radius = run.options().step().orElse(firstRadius());
    while (!isProven() && failures < PATIENCE && run.mayProject()) {
      Optional<SearchResult> ending = iterate(radius);
      if (ending.isPresent()) {
        return ending.get();
      }
      radius = (needsMiddleStep ? LEAST_REACH : reach) * size();
      needsMiddleStep = false;
    }
    return conclude(best);
  }

  /** Ends by pivots, unless the projections' point will do or the caller's limit has been met. */
  private SearchResult conclude(JudgedPoint last) {
    JudgedPoint point = last.withoutNoise(tolerance);
    boolean willDo = !run.options().seeksVertex() && point.isPlainlyProven(tolerance);
    boolean isCutShort = !run.mayCorrect() || (run.isAtLimit() && point.error() > tolerance);
    if (willDo || isCutShort) {
      return point.isPlainlyProven(tolerance)
          ? SearchResult.of(point, run)
          : new SearchResult(run.unproven(), point, null);
    }
    return VertexSearch.from(point, run);
  }

  /**
   * Returns whether a point is so near the optimum that pivots will get there sooner than steps.
   */
  private boolean isNear(JudgedPoint point) {
    return missesAtMost(NEAR, point) && point.working().gap <= NEAR;
  }

  /** A caller who limits projections or rounds gets no step that only saves time. */
  private boolean isFarForDenseRows(JudgedPoint point) {
    Polyhedron polyhedron = point.model().polyhedron;
    return run.projections() == 1
        && run.options().maxProjections().isEmpty()
        && run.options().maxRounds().isEmpty()
        && !missesAtMost(MANY_EXCHANGES / polyhedron.columns(), point)
        && polyhedron.isDense();
  }

  private static boolean missesAtMost(double share, JudgedPoint point) {
    OptimalityErrors at = point.working();
    double costs = Vectors.length(point.model().objective.gradient(at.x));
    return Vectors.length(at.missed) <= share * costs;
  }

  private boolean isProven() {
    return best.error() <= tolerance && best.working().dualError <= DUAL_MARGIN * tolerance;
  }

  private double firstRadius() {
    WorkingModel model = start.model();
    double factor = model.polyhedron.isDense() ? FIRST_DENSE_REACH : FIRST_REACH;
    return factor
        * Math.max(model.length * Math.sqrt(model.polyhedron.columns() + 1), start.violation());
  }

  private double size() {
    return Math.max(current.model().length, Vectors.length(current.working().x));
  }

  /** Takes a long step and its corrections. Returns the outcome if they end the search. */
  private Optional<SearchResult> iterate(double radius) {
    JudgedPoint from = current;
    JudgedPoint bestBefore = best;
    double level = level(MultipliersWithSlack.in(from, uncertainty));
    Optional<JudgedPoint> stepped = step(level, radius, run::project);
    if (stepped.isEmpty() || stepped.get().working().primalError > BLURRED) {
      run.report(stepped.orElse(from), radius);
      failures++;
      reach = isFeasible ? Math.max(LEAST_REACH, reach / RETREAT) : FIRST_REACH;
      return ensureFeasible();
    }
    JudgedPoint next = stepped.get();
    Optional<double[]> ray = CertificateSearch.improving(from, next, run);
    if (ray.isPresent()) {
      run.report(next, radius);
      return Optional.of(unbounded(ray.get()));
    }
    needsMiddleStep = isFarForDenseRows(next);
    if (mayCrossOver
        && !needsMiddleStep
        && (isNear(next) || run.projections() >= MOST_LONG_STEPS)
        && run.mayCorrect()) {
      mayCrossOver = false;
      SearchResult found = VertexSearch.from(next, run);
      if (found.status.isProven()) {
        run.report(found.estimate, radius);
        return Optional.of(found);
      }
      consider(found.estimate);
    }
    boolean descended = next.original().objective < from.original().objective;
    if (!descended
        && VectorArithmetic.largest(from.working().y) > level
        && MultipliersWithSlack.in(next, UNCERTAINTY * radius).multiplier() > level) {
      // Settled multipliers had to fall by more than the level, so the step went astray.
      run.report(next, radius);
      failures++;
      headroom *= RETREAT;
      return ensureFeasible();
    }
    uncertainty = UNCERTAINTY * radius;

    current = next.model().around(next);
    boolean gained = next.working().dualError < from.working().dualError / 2 || fell(from, next);
    boolean corrected = meetsCosts() || !gained || !run.mayProject();
    if (corrected && current.error() > EXACT) {
      correct(radius);
    }
    run.report(current, radius);
    if (!gained && !(best.error() < bestBefore.error() / 2)) {
      if (best.error() <= tolerance) {
        return Optional.of(conclude(best));
      }
      failures++;
    }
    return corrected && current.primalError() > tolerance ? ensureFeasible() : Optional.empty();
  }

  private boolean fell(JudgedPoint from, JudgedPoint to) {
    double before = from.original().objective;
    return to.original().objective < before - tolerance * Math.abs(before);
  }

  /** Mends the violations, and then the gap, by steps that are short beside the last long one. */
  private void correct(double longStep) {
    double shortest = Math.min(size(), SHORTENING * longStep);
    boolean helping = true;
    for (int k = 0; k < MOST_CORRECTIONS && helping && run.mayCorrect(); k++) {
      JudgedPoint from = current;
      double violation = from.violation();
      MultipliersWithSlack stranded =
          k > 0 && from.gap() > tolerance
              ? MultipliersWithSlack.in(from, violation)
              : MultipliersWithSlack.NONE;
      double length = Math.max(shortest, CORRECTION_REACH * Math.max(violation, stranded.slack()));
      if (stranded.slack() > 0) {
        // The long step could not tell these sides from touching ones, and the next must.
        reach = Math.max(LEAST_REACH, reach * SHORTENING);
      }
      double allowed = Math.max(tolerance, RETREAT * from.primalError());
      current =
          step(level(stranded), length, run::correct)
              .filter(next -> next.primalError() <= allowed || stranded.slack() > 0)
              .orElse(from);
      uncertainty = current.violation();
      shortest *= SHORTENING;
      helping =
          !isProven()
              && (meetsCosts() || !run.mayProject())
              && (current.error() < from.error() / 2
                  || (k == 0 && current.primalError() < from.primalError()));
    }
  }

  private boolean meetsCosts() {
    return current.working().dualError <= tolerance;
  }

  private double level(MultipliersWithSlack stranded) {
    double needed =
        Math.max(headroom * VectorArithmetic.largest(current.working().missed), stranded.level());
    return Math.max(needed, LOWEST_LEVEL * current.model().force);
  }

  private Optional<JudgedPoint> step(
      double level, double length, LimitedProjector.Projector projector) {
    ProjectedStep step = new ProjectedStep(current, level);
    double radius = Math.max(length, FeasibilitySearch.MARGIN * current.violation());
    double tau = length / Math.max(step.force(), LOWEST_LEVEL * current.model().force);
    Optional<JudgedPoint> next = step.take(tau, radius, projector);
    next.ifPresent(this::consider);
    return next;
  }

  private void consider(JudgedPoint estimate) {
    best = estimate.isBetterThan(best) ? estimate : best;
  }

  /** Moves to a feasible point, unless one is known. Returns the outcome if there is none. */
  private Optional<SearchResult> ensureFeasible() {
    if (isFeasible || best.primalError() <= tolerance) {
      isFeasible = true;
      return Optional.empty();
    }
    SearchResult found = FeasibilitySearch.find(current, run);
    if (found.status == Status.INFEASIBLE) {
      return Optional.of(found);
    }
    isFeasible = true;
    current = current.model().judge(found.estimate.working().x, current.working().y);
    consider(current);
    return Optional.empty();
  }

  /**
   * A ray proves nothing without a feasible point. That is sought near the start, since far along
   * the ray any violation looks small.
   */
  private SearchResult unbounded(double[] ray) {
    SearchResult found = FeasibilitySearch.find(start, run);
    if (found.status == Status.INFEASIBLE) {
      return found;
    }
    boolean hasPoint =
        found.estimate.primalError() <= tolerance
            && found.estimate.original().plainPrimalError <= tolerance;
    return hasPoint
        ? new SearchResult(Status.UNBOUNDED, found.estimate, ray)
        : conclude(found.estimate);
  }
}
