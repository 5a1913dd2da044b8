/**
 * Contract tests for plug-ins, on JUnit Jupiter. Extend {@link dev.bicone.testkit.KernelContract},
 * {@link dev.bicone.testkit.PartitionerContract} or {@link dev.bicone.testkit.StrategyContract} in
 * a test class, and return the plug-in. {@link dev.bicone.testkit.BackendContract} does the same
 * for a backend. A later version may add tests of the same contract.
 */
@NullMarked
package dev.bicone.testkit;

import org.jspecify.annotations.NullMarked;
