/** Finds, assembles and guards plug-ins. Not API: it may change. */
@NullMarked
package dev.bicone.engine.internal.plugins;

import org.jspecify.annotations.NullMarked;
