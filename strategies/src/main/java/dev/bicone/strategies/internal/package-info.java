/** The built-in strategies. Not API: they are chosen by id. */
@NullMarked
package dev.bicone.strategies.internal;

import org.jspecify.annotations.NullMarked;
