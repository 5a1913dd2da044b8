package dev.bicone.kernel.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.commons.Vectors;

/** How far some coefficients are from the conditions of optimality. */
final class Violation {
  private Violation() {}

  /** Returns the worst slope, relative to |p|, or infinity if a coefficient has the wrong sign. */
  static double of(Cone cone, double[] p, Coefficients x) {
    double[] residual = Vectors.minus(p, cone.combine(x));
    double worst = 0;
    for (int j = 0; j < cone.size(); j++) {
      if (!cone.isFree(j) && x.get(j) < 0) {
        return Double.POSITIVE_INFINITY;
      }
      double slope = cone.slope(j, residual);
      worst = Math.max(worst, cone.isFree(j) || x.get(j) != 0 ? Math.abs(slope) : slope);
    }
    return worst / Vectors.length(p);
  }
}
