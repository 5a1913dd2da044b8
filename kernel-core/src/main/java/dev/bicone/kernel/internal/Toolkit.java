package dev.bicone.kernel.internal;

import dev.bicone.api.internal.Loops;

/** The kernel's library, and the loops that suit the size of the job. */
record Toolkit(LinearAlgebra algebra, Loops loops) {}
