/** Cones, and the rows of linear programs, whose parts live on Apache Spark's executors. */
@NullMarked
package dev.bicone.spark;

import org.jspecify.annotations.NullMarked;
