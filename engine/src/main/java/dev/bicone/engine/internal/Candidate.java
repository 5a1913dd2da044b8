package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.internal.Columns;
import dev.bicone.api.internal.Vectors;
import dev.bicone.engine.internal.parts.Site;
import dev.bicone.spi.Combination;
import dev.bicone.spi.Execution;

/** An iterate with its residual. The pass over the whole cone is made when needed, and once. */
final class Candidate {
  final Combination combination;
  final Residual residual;
  private final Site site;
  private final Execution execution;
  private double steepest = -1;

  Candidate(
      Combination combination, double[] point, double length, Site site, Execution execution) {
    this.combination = combination;
    Coefficients weights = Coefficients.ofDense(combination.coefficients().values());
    this.residual = new Residual(Columns.of(combination.support()), weights, point, length);
    this.site = site;
    this.execution = execution;
  }

  double steepest() {
    if (steepest < 0) {
      steepest = site.steepest(residual.entries(), execution);
    }
    return steepest;
  }

  /** The support is tried first: most iterates of the paper's strategies already fail there. */
  boolean isOptimal(double tolerance) {
    return residual.holds(0, tolerance) && residual.holds(steepest(), tolerance);
  }

  /** Returns the distance between two iterates, relative to the point's length. */
  double stepFrom(Candidate other) {
    return Vectors.length(Vectors.minus(residual.entries(), other.residual.entries()));
  }

  /** Returns whether it is farther from the point by more than rounding. */
  boolean isWorseThan(Candidate other) {
    return !residual.isCredible()
        || residual.length() > other.residual.length() + noise() + other.noise();
  }

  /** Returns the longest step that rounding explains. */
  double noise() {
    return residual.allowance() + 4 * Math.ulp(1.0);
  }
}
