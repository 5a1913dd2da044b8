/** The built-in partitioners. Not API: they are chosen by id. */
@NullMarked
package dev.bicone.partitioners.internal;

import org.jspecify.annotations.NullMarked;
