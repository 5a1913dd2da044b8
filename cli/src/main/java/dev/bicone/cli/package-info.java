/** The command line. Its commands, options and output are the interface; its classes are not. */
@NullMarked
package dev.bicone.cli;

import org.jspecify.annotations.NullMarked;
