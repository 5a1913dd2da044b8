/** Runs a call and checks its answers. Not API: it may change. */
@NullMarked
package dev.bicone.engine.internal;

import org.jspecify.annotations.NullMarked;
