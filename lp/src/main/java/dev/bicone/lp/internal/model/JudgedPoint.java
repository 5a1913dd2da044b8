package dev.bicone.lp.internal.model;

/**
 * One candidate answer, measured twice: in the working model's balanced units, so that tiny data
 * prove nothing by being tiny, and against the original program, which has the last word.
 */
public record JudgedPoint(WorkingModel model, OptimalityErrors working, OptimalityErrors original) {
  /** A point with a smaller error is of use to a caller who ran out of time. */
  private static final double NEARLY = 1e-6;

  /** A projection leaves values of up to this share of the largest where there are none. */
  private static final double NOISE = 1e-13;

  public double primalError() {
    return Math.max(working.primalError, original.primalError);
  }

  public double dualError() {
    return Math.max(working.dualError, original.dualError);
  }

  public double gap() {
    return Math.max(working.gap, original.gap);
  }

  /** Returns the length of the violations, in working units. */
  public double violation() {
    return model.polyhedron.violation(working.activities);
  }

  public double error() {
    return Math.max(working.error(), original.error());
  }

  /** Returns whether this proves an optimum. */
  public boolean isProven(double tolerance) {
    return error() <= tolerance
        && original.meetsRowsInOwnTerms(tolerance)
        && original.meetsCostsInOwnTerms(tolerance);
  }

  /**
   * Returns whether this proves an optimum without excusing a violation or a gap as rounding. Far
   * from the origin that excuse could hide that there is no feasible point, which only pivots can
   * settle.
   */
  public boolean isPlainlyProven(double tolerance) {
    return isProven(tolerance)
        && original.plainPrimalError <= tolerance
        && original.plainGap <= tolerance;
  }

  /** Returns the same point in a model that has all the original rows and columns. */
  public JudgedPoint unreduced() {
    return model.isReduced()
        ? WorkingModel.unreduced(model.original, model.originalObjective)
            .judgeOriginal(original.x, original.y)
        : this;
  }

  /**
   * Returns this point without a projection's noise, if only that keeps it from a proof. A row or a
   * cost whose terms are all noise is missed by the whole of them.
   */
  public JudgedPoint withoutNoise(double tolerance) {
    if (error() > tolerance || isProven(tolerance)) {
      return this;
    }
    JudgedPoint whole = unreduced();
    JudgedPoint clean =
        whole.model.judge(
            VectorArithmetic.withoutNoise(whole.working.x, NOISE),
            VectorArithmetic.withoutNoise(whole.working.y, NOISE));
    return clean.isProven(tolerance) ? clean : this;
  }

  /** Prefers a feasible point, then one that is nearly proven, then the lower objective. */
  public boolean isBetterThan(JudgedPoint other) {
    if (Math.max(primalError(), other.primalError()) > NEARLY) {
      return primalError() < other.primalError();
    }
    return Math.min(error(), other.error()) > NEARLY
        ? original.objective < other.original.objective
        : error() < other.error();
  }
}
