package dev.bicone.spark;

import dev.bicone.api.Projection;
import java.util.SortedMap;

/**
 * The checked answer for one point and a {@link SparkCone}. Only Bicone implements this; it may
 * gain methods.
 *
 * <p>{@link #coefficients()} numbers the generators in the cone's own way, and serves as a warm
 * start for the same cone. {@link #coefficientsById()} is the answer in the caller's ids.
 */
public interface SparkProjection extends Projection {
  /** Returns the id and coefficient of each generator in use. The map cannot be changed. */
  SortedMap<Long, Double> coefficientsById();
}
