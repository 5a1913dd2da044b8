package dev.bicone.spark.internal.cone;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Fit;
import dev.bicone.engine.internal.check.Optimality;
import dev.bicone.engine.internal.cluster.RemoteFits;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A fit that comes down to cones of the same generators. Weights and missing values scale rows, and
 * lower bounds shift the point. What is left above the bounds is non-negative, and may have a sum.
 */
final class ReducedFit {
  final Fit fit;

  /** The lower bounds that are not zero. */
  final Coefficients lower;

  /** Whether the fit leaves a free generator so, by setting no lower bound. */
  final boolean keepsFree;

  /** What the coefficients above their bounds add up to, or at most; NaN if there is no sum. */
  final double total;

  /** The sum, or the limit on it, with the lower bounds. */
  private final double stated;

  /** Refuses what the design cannot do, by name. */
  ReducedFit(Fit fit, int generators) {
    this.fit = fit;
    RemoteFits.requireSupported(fit, generators);
    double[] bounds = RemoteFits.lower(fit, generators);
    keepsFree = !RemoteFits.setsLower(fit);
    lower = Coefficients.ofDense(bounds);
    stated = fit.sum().orElse(fit.sumAtMost().orElse(Double.NaN));
    double taken = Arrays.stream(lower.values()).sum();
    total = stated - taken;
    if (total <= 0 || (generators == 0 && fit.sum().isPresent())) {
      throw new IllegalArgumentException(
          generators == 0
              ? "the sum " + stated + " is out of reach: there is no generator"
              : "on Spark the sum, "
                  + stated
                  + ", must be above that of the lower bounds, "
                  + taken);
    }
  }

  /** Returns whether there is a sum, or a limit on it. */
  boolean hasTotal() {
    return !Double.isNaN(total);
  }

  /** Returns whether the fit is just a projection. */
  boolean isPlain() {
    return keepsFree
        && !hasTotal()
        && !fit.isMissingSkipped()
        && fit.weightedPoints().isEmpty()
        && fit.weights(0).isEmpty();
  }

  /** Refuses weights that do not match the points or the rows. */
  void requireWeightsFor(int points, int rows) {
    int weighted = fit.weightedPoints().orElse(points);
    if (weighted != points) {
      throw new IllegalArgumentException(
          "there are weights for " + weighted + " points, but " + points + " to fit");
    }
    for (int k = 0; k < fit.weightedPoints().orElse(1); k++) {
      int given = fit.weights(k).map(weights -> weights.length).orElse(rows);
      if (given != rows) {
        throw new IllegalArgumentException("there are " + given + " weights for " + rows + " rows");
      }
    }
  }

  /** Returns the roots of point k's weights, with 0 where it is missing. */
  double[] roots(int k, double[] point) {
    double[] weights = fit.weights(k).orElse(null);
    double[] roots = new double[point.length];
    Arrays.setAll(
        roots, i -> Double.isNaN(point[i]) ? 0 : weights == null ? 1 : Math.sqrt(weights[i]));
    return roots;
  }

  /**
   * Returns the coefficients that lie so far above the lower bounds. Adding far bounds can lose the
   * sum, so the coefficient with the most room then takes what the others leave.
   *
   * @param hasSum whether they are to reach the sum, and not only to stay within any limit on it
   */
  Coefficients raised(Coefficients above, boolean hasSum) {
    if (lower.size() == 0) {
      return above;
    }
    Coefficients x = plus(lower, above);
    double excess = Arrays.stream(x.values()).sum() - stated;
    double rounding = Optimality.ROUNDING * Arrays.stream(x.values()).map(Math::abs).sum();
    if (!((hasSum ? Math.abs(excess) : excess) > rounding)) {
      return x;
    }
    int roomiest = 0;
    for (int k = 1; k < above.size(); k++) {
      roomiest = above.value(k) > above.value(roomiest) ? k : roomiest;
    }
    int j = above.index(roomiest);
    Coefficients others = plus(x, only(j, -x.get(j)));
    double left = stated - Arrays.stream(others.values()).sum();
    return plus(others, only(j, Math.max(lower.get(j), left)));
  }

  /**
   * Returns how far a start lies above the lower bounds. What it lacks stays at its bound, or a
   * negative bound would bring every generator to the driver.
   */
  Coefficients above(Coefficients start) {
    double[] above = new double[start.size()];
    // It may become the answer at a limit, so it must be allowed whichever generators are free.
    Arrays.setAll(above, k -> Math.max(0, start.value(k) - lower.get(start.index(k))));
    return Coefficients.of(start.support(), above);
  }

  private static Coefficients only(int generator, double value) {
    return Coefficients.of(new int[] {generator}, new double[] {value});
  }

  private static Coefficients plus(Coefficients x, Coefficients y) {
    return Coefficients.of(
        IntStream.concat(Arrays.stream(x.support()), Arrays.stream(y.support())).toArray(),
        DoubleStream.concat(Arrays.stream(x.values()), Arrays.stream(y.values())).toArray());
  }
}
