/** Cone projection: the peers, scaling, and the hot operations. */
@NullMarked
package dev.bicone.benchmarks.cones;

import org.jspecify.annotations.NullMarked;
