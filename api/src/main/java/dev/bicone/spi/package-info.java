/** The three kinds of plug-in, and the requests that they receive. */
@NullMarked
package dev.bicone.spi;

import org.jspecify.annotations.NullMarked;
