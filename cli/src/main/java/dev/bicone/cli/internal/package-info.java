/** What the command line shares with the benchmarks. Not API. */
@NullMarked
package dev.bicone.cli.internal;

import org.jspecify.annotations.NullMarked;
