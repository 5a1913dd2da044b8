/** The entry point, {@link dev.bicone.engine.Bicone}. */
@NullMarked
package dev.bicone.engine;

import org.jspecify.annotations.NullMarked;
