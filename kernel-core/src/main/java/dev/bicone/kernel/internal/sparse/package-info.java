/** Projection onto sparse cones with large supports. */
@NullMarked
package dev.bicone.kernel.internal.sparse;

import org.jspecify.annotations.NullMarked;
