/**
 * Reads matrices and linear programs as other programs save them, and writes answers without ever
 * leaving half a file. Start at {@link dev.bicone.formats.ConeProblem}, {@link
 * dev.bicone.formats.Programs} and {@link dev.bicone.formats.OutputFile}.
 *
 * <p>A <i>source</i> is a file's path, {@code -} for standard input, or {@code FILE:NAME} for one
 * variable of a MATLAB or Octave file. Formats and gzip are recognised by content.
 */
@NullMarked
package dev.bicone.formats;

import org.jspecify.annotations.NullMarked;
