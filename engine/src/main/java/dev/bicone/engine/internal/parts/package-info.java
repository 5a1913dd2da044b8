/** The parts of a cone, and where they live. Not API: it may change. */
@NullMarked
package dev.bicone.engine.internal.parts;

import org.jspecify.annotations.NullMarked;
