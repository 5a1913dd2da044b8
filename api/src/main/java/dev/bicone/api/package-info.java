/** Cones, options and answers: the values that a user of Bicone handles. */
@NullMarked
package dev.bicone.api;

import org.jspecify.annotations.NullMarked;
