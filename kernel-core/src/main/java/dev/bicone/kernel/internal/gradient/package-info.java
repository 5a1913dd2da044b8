/** Methods of many cheap steps, which find a large support or guess at it. */
@NullMarked
package dev.bicone.kernel.internal.gradient;

import org.jspecify.annotations.NullMarked;
