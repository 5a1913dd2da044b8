/** Orders of a graph's nodes that keep a sparse factor small. */
@NullMarked
package dev.bicone.kernel.internal.ordering;

import org.jspecify.annotations.NullMarked;
