/** Linear programs, solved by Bicone and by its peers. */
@NullMarked
package dev.bicone.benchmarks.lp;

import org.jspecify.annotations.NullMarked;
