/** The kernel on ND4J. */
@NullMarked
package dev.bicone.kernel.nd4j;

import org.jspecify.annotations.NullMarked;
