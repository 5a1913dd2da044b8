/** The kernel on ojAlgo. */
@NullMarked
package dev.bicone.kernel.ojalgo;

import org.jspecify.annotations.NullMarked;
