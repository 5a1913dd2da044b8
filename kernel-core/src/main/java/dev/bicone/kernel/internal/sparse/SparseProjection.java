package dev.bicone.kernel.internal.sparse;

import dev.bicone.spi.Execution;
import java.util.BitSet;

/**
 * Projects a point of length 1 through a sparse factor. A warm start goes straight to the exact
 * finish. Otherwise, or if that fails, the interior point method runs, and hands over each support
 * that has stopped changing.
 */
final class SparseProjection {
  /** Far more steps than a path takes that is still converging. */
  private static final int MOST_STEPS = 300;

  /** Above this mu, a support that stands still has not yet begun to form. */
  private static final double SETTLING = 1e-11;

  /** Below this mu, a support that still changes is as good as it will get. */
  private static final double SETTLED = 1e-22;

  /** The factor by which mu falls before a failed finish is tried again. */
  private static final double BETWEEN_ATTEMPTS = 1e-3;

  /** At this mu, of each weight and its slack one is below rounding. */
  private static final double PATH_END = 1e-30;

  /** The path has stalled when so many steps do not halve mu. */
  private static final int PATIENCE = 40;

  /** Below this mu a stall comes from rounding, and will not pass. */
  private static final double NEAR_ROUNDING = 1e-16;

  private static final int LATE_PATIENCE = 6;

  /** A further corrector pays when a factorisation costs this many multiplications an entry. */
  private static final double WORK_FOR_A_CORRECTOR = 40;

  private static final int FEWEST_CORRECTORS = 2;
  private static final int MOST_CORRECTORS = 4;

  private SparseProjection() {}

  /** Returns the finish that holds the best weights found, from a start that may be zero. */
  static ExactFinish project(
      UnitGenerators cone, FactorShape shape, double[] point, double[] start, Execution execution) {
    AugmentedSystem system = new AugmentedSystem(cone, shape, execution);
    ExactFinish finish = new ExactFinish(cone, system, point);
    finish.offer(start);
    BitSet support = new BitSet();
    boolean warm = false;
    for (int j = 0; j < start.length; j++) {
      support.set(j, start[j] != 0 || cone.isFree(j));
      warm |= start[j] != 0;
    }
    if (!finish.isExact() && (warm || support.cardinality() == start.length)) {
      finish.attempt(support, start);
    }
    if (!finish.isExact()) {
      double correctors = FEWEST_CORRECTORS + shape.work() / shape.entries() / WORK_FOR_A_CORRECTOR;
      follow(
          new InteriorPoint(cone, system, point, (int) Math.min(MOST_CORRECTORS, correctors)),
          finish);
    }
    return finish;
  }

  private static void follow(InteriorPoint path, ExactFinish finish) {
    BitSet previous = new BitSet();
    double nextAttempt = SETTLING;
    double goal = Double.POSITIVE_INFINITY;
    int waited = 0;
    for (int step = 0; step < MOST_STEPS && path.advance(); step++) {
      double mu = path.complementarity();
      BitSet support = path.support();
      if (mu < SETTLING) {
        finish.offer(path.roundedWeights());
      }
      if (!finish.isExact() && mu < nextAttempt && (support.equals(previous) || mu < SETTLED)) {
        nextAttempt = mu * BETWEEN_ATTEMPTS;
        finish.attempt(path.support(), path.weights());
      }
      if (finish.isExact()) {
        return;
      }
      previous = support;
      waited = mu < goal ? 0 : waited + 1;
      goal = mu < goal ? mu / 2 : goal;
      if (mu < PATH_END || waited > (mu < NEAR_ROUNDING ? LATE_PATIENCE : PATIENCE)) {
        break;
      }
    }
    finish.offer(path.roundedWeights());
    finish.attempt(path.support(), path.weights());
    finish.fallBackOn(path.weights());
  }
}
