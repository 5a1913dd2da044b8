/** The engine's rounds over parts on executors. Not API: it may change. */
@NullMarked
package dev.bicone.spark.internal;

import org.jspecify.annotations.NullMarked;
