package dev.bicone.lp;

/**
 * The checked point x of a polyhedron nearest to a point q. Its multipliers are those of minimising
 * half the squared distance, whose gradient is x - q. Only Bicone implements this; it may gain
 * methods.
 */
public interface NearestPoint extends Solution {
  /** Returns |x - q|. */
  double distance();
}
