package dev.bicone.engine.internal.check;

import dev.bicone.api.Coefficients;
import dev.bicone.commons.Columns;
import dev.bicone.commons.Loops;
import dev.bicone.commons.Products;
import dev.bicone.commons.Vectors;
import dev.bicone.spi.internal.FittingCone;
import org.jspecify.annotations.Nullable;

/**
 * Checks many points on a tall cone without forming their residuals.
 *
 * <p>Let c be a unit point's slopes, H the unit generators' Gram matrix, and w the weights. The
 * residual's slopes are s = c - Hw, and its squared length is 1 - w.(c + s). Both are differences,
 * so they serve only for a residual that is long beside the terms. Any other needs {@link
 * Optimality#residual}. Many threads may use one instance.
 */
public final class GramCheck {
  /** A squared length of this share of the squared terms keeps ten digits. */
  private static final double SMALLEST_SQUARE = 1e-5;

  private final Columns cone;
  private final int[] free;
  private final double[][] gram;

  /** The rounding of a slope, relative to its terms. It grows as a random walk over the rows. */
  private final double rounding;

  /** Takes a cone that it {@link #suits}. */
  public GramCheck(Columns cone) {
    this.cone = cone;
    free = cone.free();
    gram = Products.upperGram(cone.values(), 0, cone.dimension());
    for (int j = 0; j < gram.length; j++) {
      for (int k = j; k < gram.length; k++) {
        gram[j][k] /= cone.length(j) * cone.length(k);
        gram[k][j] = gram[j][k];
      }
    }
    rounding = Math.ulp(0.5) * (2 + Math.sqrt(cone.dimension()));
  }

  public static boolean suits(Columns cone, int points, double tolerance) {
    boolean suits =
        FittingCone.takesSlopes(cone.dimension(), cone.size(), points)
            && worstRounding(cone, 1) <= tolerance
            && !cone.isSparse()
            && !cone.isMostlyZero();
    for (int j = 0; suits && j < cone.size(); j++) {
      suits = Vectors.isModerate(cone.length(j));
    }
    return suits;
  }

  /** Returns the most by which rounding could change a slope, however its errors add up. */
  public static double worstRounding(Columns cone, double terms) {
    return Math.ulp(1.0) * cone.dimension() * (1 + terms);
  }

  /**
   * Returns an answer's figures with their rounding counted against it, or null if they would have
   * too few digits.
   *
   * @param slopes the point's own along each generator, which it overwrites
   * @param support scratch, with an entry for each generator, as the weights are
   */
  public @Nullable Verdict verdict(
      Coefficients x, double[] slopes, double pointLength, int[] support, double[] weights) {
    double terms = Optimality.weighPlainly(cone, x, pointLength, support, weights);
    if (Double.isNaN(terms)) {
      return null;
    }
    Vectors.scale(1 / pointLength, slopes, slopes);
    double squares = 1;
    for (int k = 0; k < x.size(); k++) {
      weights[k] *= cone.length(support[k]);
      squares += weights[k] * slopes[support[k]];
    }
    Loops.add(gram, support, 0, x.size(), weights, slopes, 0, gram.length);
    double on = 0;
    for (int k = 0; k < x.size(); k++) {
      double slope = slopes[support[k]];
      squares += weights[k] * slope;
      on = Math.abs(slope) > on ? Math.abs(slope) : on;
      slopes[support[k]] = Double.NEGATIVE_INFINITY;
    }
    double off = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < gram.length; j++) {
      off = slopes[j] > off ? slopes[j] : off;
    }
    for (int j : free) {
      on = slopes[j] == Double.NEGATIVE_INFINITY ? on : Math.max(on, Math.abs(slopes[j]));
    }
    double hidden = rounding * (1 + terms);
    return squares >= SMALLEST_SQUARE * (1 + terms) * (1 + terms)
        ? new Verdict(pointLength, Math.sqrt(squares), terms, on + hidden, off + hidden)
        : null;
  }
}
