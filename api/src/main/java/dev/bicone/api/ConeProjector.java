package dev.bicone.api;

/** Projects a point onto a cone. Polyhedra and linear programs are reduced to this. */
@FunctionalInterface
public interface ConeProjector {
  /**
   * Returns the point of the cone nearest to {@code point}, or the best so far if a limit is met.
   *
   * @throws IllegalArgumentException if the point is not finite or not of the cone's dimension
   */
  Projection project(Cone cone, double[] point, Options options);
}
