package dev.bicone.spi.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Fit;
import dev.bicone.spi.Execution;
import dev.bicone.spi.PreparedCone;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A prepared cone that can keep a fit's bounds, sum and penalties within its own method. The engine
 * needs none: it can reduce any fit to projections, which is slower.
 */
public interface FittingCone extends PreparedCone {
  /**
   * Returns whether the engine works out the slopes of so many points on a dense cone itself. Its
   * check then needs the Gram matrix, which must cost little beside them, and a batch's slopes at
   * once.
   */
  static boolean takesSlopes(int dimension, int generators, int points) {
    int mostGenerators = 512;
    int fewestPoints = Math.max(64, 8 * generators);
    return generators > 0
        && generators <= Math.min(mostGenerators, dimension)
        && points >= fewestPoints;
  }

  /**
   * Projects each point from nothing, without copying it. It changes and keeps no array.
   *
   * @param slopes each point's along every generator, if the caller has them
   */
  Coefficients[] projectAll(double[][] points, double @Nullable [][] slopes, Execution execution);

  /**
   * Returns a way to fit about that many points, if the shape suits. The fit's weights are ignored.
   */
  Optional<Fitter> fitter(Fit fit, int points, Execution execution);

  /** Makes one fit, for any points. Many threads may use it at once. */
  interface Fitter {
    /**
     * Fits each point. It changes and keeps no array.
     *
     * @param weights for each point its rows' weights, or null where all are 1
     */
    Attempt[] fit(double[][] points, double[] @Nullable [] weights, Execution execution);
  }

  /**
   * The coefficients that were found.
   *
   * @param clear whether they are the answer beyond what rounding could hide, or merely a start
   */
  record Attempt(Coefficients coefficients, boolean clear) {}
}
