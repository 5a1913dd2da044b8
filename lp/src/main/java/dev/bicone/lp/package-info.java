/** Polyhedra and linear programs, solved by projections onto cones. */
@NullMarked
package dev.bicone.lp;

import org.jspecify.annotations.NullMarked;
