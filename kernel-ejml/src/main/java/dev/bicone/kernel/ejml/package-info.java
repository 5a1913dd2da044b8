/** The kernel on EJML. */
@NullMarked
package dev.bicone.kernel.ejml;

import org.jspecify.annotations.NullMarked;
