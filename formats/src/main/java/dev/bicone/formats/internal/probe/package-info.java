/** Answers the command line's questions about a file, before it chooses how to read it. */
@NullMarked
package dev.bicone.formats.internal.probe;

import org.jspecify.annotations.NullMarked;
