package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.internal.Columns;
import dev.bicone.api.internal.Optimality;
import dev.bicone.api.internal.Vectors;

/**
 * The residual (p - Gx) / |p| of a candidate x, and the rule by which x is optimal.
 *
 * <p>The rule allows for rounding in proportion to the terms of Gx. Huge terms that cancel would
 * widen that at will, and could wipe p out of the residual. So the allowance has a ceiling, and
 * such a residual is formed in twice the precision.
 */
final class Residual {
  /**
   * Above this allowance, the rounding of a plain residual could pass for the default tolerance.
   */
  private static final double PLAIN_ALLOWANCE = 1e-10;

  /** What terms 1e8 times as long as the point are allowed; longer ones are allowed no more. */
  private static final double LARGEST_ALLOWANCE = 1e-6;

  /** Terms 1e20 times as long as the point are more than twice the precision can cancel. */
  private static final double UNCHECKABLE = 1e6;

  /** The rounding in a computed length, with room for millions of entries. */
  private static final double LENGTH_ROUNDING = 1e-12;

  private final double[] entries;
  private final double scale;
  private final double length;
  private final double rounding;
  private final double onSupport;
  private final boolean credible;

  Residual(Columns cone, Coefficients x, double[] point, double pointLength) {
    scale = pointLength == 0 ? 1 : pointLength;
    rounding = Optimality.rounding(cone, x, scale);
    entries =
        rounding > PLAIN_ALLOWANCE && rounding < UNCHECKABLE
            ? Compensated.residual(cone, x, point, scale)
            : Optimality.residual(cone, x, point, scale);
    length = Vectors.length(entries);
    onSupport = Optimality.onSupport(cone, x, entries);
    // The origin is in every cone, so no projection is farther away.
    double origin = pointLength == 0 ? 0 : 1 + LENGTH_ROUNDING;
    credible = rounding < UNCHECKABLE && length <= origin;
  }

  /** Returns the entries, in units of {@link #scale()}. Nobody may change them. */
  double[] entries() {
    return entries;
  }

  /** Returns |p|, or 1 where p is zero. */
  double scale() {
    return scale;
  }

  /** Returns the distance, in units of {@link #scale()}. */
  double length() {
    return length;
  }

  /** Returns whether x can be checked, and is no farther than the origin. */
  boolean isCredible() {
    return credible;
  }

  /** Returns the change in the residual that rounding explains. */
  double allowance() {
    return Math.min(rounding, LARGEST_ALLOWANCE);
  }

  /** Returns the violation, given the steepest slope over the whole cone. */
  double violation(double steepest) {
    return Math.max(onSupport, steepest);
  }

  /** Returns whether x is optimal, given the steepest slope over the whole cone. */
  boolean holds(double steepest, double tolerance) {
    return credible && violation(steepest) <= tolerance + allowance();
  }
}
