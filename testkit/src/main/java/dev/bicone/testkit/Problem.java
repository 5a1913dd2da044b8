package dev.bicone.testkit;

import static dev.bicone.testkit.Checks.require;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import java.util.Arrays;
import java.util.Locale;

/** A cone and a point with a name for messages, and the judge of answers to them. */
final class Problem {
  /** Bicone's default tolerance, relative to |p|. */
  static final double TOLERANCE = 1e-10;

  /** The error of forming Gx, relative to the sum of its terms' lengths. */
  private static final double ROUNDING = 1e-14;

  private final String name;
  private final Cone cone;
  private final double[] point;

  Problem(String name, Cone cone, double... point) {
    this.name = name;
    this.cone = cone;
    this.point = point;
  }

  Cone cone() {
    return cone;
  }

  double[] point() {
    return point.clone();
  }

  /** Returns the same cone and point, as they are posed in some circumstance. */
  Problem given(String circumstance) {
    return new Problem(name + ", " + circumstance, cone, point);
  }

  Problem withCone(String change, Cone changed) {
    return new Problem(name + ", " + change, changed, point);
  }

  Problem withPoint(String change, double[] changed) {
    return new Problem(name + ", " + change, cone, changed);
  }

  /** Returns the reference solver's answer. */
  Coefficients solution() {
    return ReferenceSolver.solve(cone, point, Integer.MAX_VALUE);
  }

  /** Returns |p - Gx| / |p|. */
  double distance(Coefficients x) {
    return ReferenceSolver.length(residual(x));
  }

  private double scale() {
    double length = ReferenceSolver.length(point);
    return length == 0 ? 1 : length;
  }

  private double[] residual(Coefficients x) {
    double[] residual = cone.combine(x);
    double scale = scale();
    Arrays.setAll(residual, i -> (point[i] - residual[i]) / scale);
    return residual;
  }

  /** Returns the relative error that an exact answer of this size may have. */
  double allowance(Coefficients x) {
    double sum = 0;
    for (int k = 0; k < x.size(); k++) {
      sum += Math.abs(x.value(k)) * cone.length(x.index(k));
    }
    return TOLERANCE + ROUNDING * sum / scale();
  }

  /** Requires that x describes a point of the cone. */
  void requireFeasible(Coefficients x) {
    for (int k = 0; k < x.size(); k++) {
      int j = x.index(k);
      require(
          j < cone.size(),
          this + ": the answer uses generator " + j + ", but there are only " + cone.size());
      require(
          x.value(k) > 0 || cone.isFree(j),
          this
              + ": generator "
              + j
              + " is not free, but has the negative coefficient "
              + x.value(k));
    }
  }

  /** Requires the optimality conditions, which need no other solver to judge them. */
  void requireOptimal(Coefficients x) {
    requireFeasible(x);
    double[] residual = residual(x);
    double allowance = allowance(x);
    for (int j = 0; j < cone.size(); j++) {
      double slope = cone.slope(j, residual);
      if (!((cone.isFree(j) || x.get(j) != 0 ? Math.abs(slope) : slope) <= allowance)) {
        throw new AssertionError(
            String.format(
                Locale.ROOT,
                "%s: the answer is not the projection: %s the coefficient of %sgenerator %d from %s"
                    + " brings it nearer (violation %.2e, allowed %.2e)",
                this,
                slope > 0 ? "raising" : "lowering",
                cone.isFree(j) ? "free " : "",
                j,
                x.get(j),
                Math.abs(slope),
                allowance));
      }
    }
  }

  /** Requires that x is no farther from the point than another answer, which the text names. */
  void requireAsNear(Coefficients x, Coefficients other, String what) {
    require(
        distance(x) <= distance(other) + allowance(other),
        this
            + ": the answer is farther from the point than "
            + what
            + " ("
            + distance(x)
            + " against "
            + distance(other)
            + ", relative to |p|)");
  }

  @Override
  public String toString() {
    return name + " (" + cone + ")";
  }
}
