package dev.bicone.engine.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.internal.Columns;
import dev.bicone.api.internal.Vectors;
import java.util.Arrays;

/** Residuals summed with their rounding errors, as if in twice the precision. */
final class Compensated {
  private Compensated() {}

  /** Returns (p - Gx) / scale. Scaling by powers of two keeps products in range, and is exact. */
  static double[] residual(Columns cone, Coefficients x, double[] point, double scale) {
    int unit = Math.getExponent(scale);
    double[] sums = new double[point.length];
    double[] errors = new double[point.length];
    Arrays.setAll(sums, i -> Math.scalb(point[i], -unit));
    for (int k = 0; k < x.size(); k++) {
      int j = x.index(k);
      int exponent = Math.getExponent(cone.length(j));
      double shrink = Math.scalb(1.0, -exponent);
      double weight = -Math.scalb(x.value(k), exponent - unit);
      double[] values = cone.values(j);
      for (int e = 0; e < values.length; e++) {
        int i = cone.isSparse() ? cone.rows(j)[e] : e;
        double entry = values[e] * shrink;
        double product = weight * entry;
        double sum = sums[i] + product;
        double added = sum - sums[i];
        errors[i] +=
            Math.fma(weight, entry, -product) + ((sums[i] - (sum - added)) + (product - added));
        sums[i] = sum;
      }
    }
    Vectors.addTo(1, errors, sums);
    return Vectors.divided(sums, Math.scalb(scale, -unit));
  }
}
