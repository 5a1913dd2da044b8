/** The projection method that Bicone's kernels share. Not API: it may change. */
@NullMarked
package dev.bicone.kernel.internal;

import org.jspecify.annotations.NullMarked;
