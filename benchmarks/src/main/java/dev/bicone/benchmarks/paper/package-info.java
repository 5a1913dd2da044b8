/** The experiments of Nurminski's paper, and measurements of the ways to split a cone. */
@NullMarked
package dev.bicone.benchmarks.paper;

import org.jspecify.annotations.NullMarked;
