/** Starts Spark for the command line. Not API: it may change. */
@NullMarked
package dev.bicone.spark.internal.launch;

import org.jspecify.annotations.NullMarked;
