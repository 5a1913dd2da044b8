package dev.bicone.api;

import dev.bicone.commons.Misfit;
import java.util.Optional;

/**
 * The checked answer for one point p: coefficients x, the projection Gx and the residual r = p -
 * Gx. It is immutable. Only Bicone implements this; it may gain methods.
 */
public interface Projection {
  /** Returns what the check proved, or why the run ended without a proof. */
  Status status();

  /** Returns x, in the cone's original generators. */
  Coefficients coefficients();

  /** Returns Gx, the nearest point of the cone, as a new array. */
  double[] point();

  /** Returns r, as a new array. It is NaN where the point is missing. */
  double[] residual();

  /** Returns |r|. For a {@link Fit} it is the root of Σ w[i] r[i]², without the penalties. */
  double distance();

  /**
   * Returns how far the optimality conditions are from holding, relative to |p|: the largest
   * component of r along any generator, taken in either direction for those that are free or in the
   * support. It is 0 when p is. That of an optimal answer can be above the tolerance if its terms
   * are so much longer than p that rounding them explains it.
   */
  double violation();

  /**
   * Returns the distance over the point's length, with the same weights; 0 if the distance is, and
   * NaN for a point without data.
   *
   * @since 1.1
   */
  default double relativeMisfit() {
    return Misfit.of(point(), residual()).relative();
  }

  /**
   * Returns R²: 1 minus the squared distance over the point's squared distance from its mean, with
   * the same weights. It can be negative, and is NaN if the point's entries are all equal.
   *
   * @since 1.1
   */
  default double rSquared() {
    return Misfit.of(point(), residual()).rSquared();
  }

  /**
   * Returns how many rows played no part, being missing or of weight 0.
   *
   * @since 1.1
   */
  default int rowsLeftOut() {
    return 0;
  }

  /** Returns the rounds of the strategy. */
  int rounds();

  /** Returns the rounds of the exact finish that followed them. */
  int finishingRounds();

  /** Returns the id of the kernel that ran, never {@code auto}. */
  String kernel();

  /** Returns the id of the strategy that ran, never {@code auto}. */
  String strategy();

  /** Returns the id of the partitioner, if one split the cone. */
  Optional<String> partitioner();
}
