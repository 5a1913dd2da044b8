/**
 * What the command line needs of a cluster, without compiling against one. Not API: it may change.
 */
@NullMarked
package dev.bicone.engine.internal.cluster;

import org.jspecify.annotations.NullMarked;
