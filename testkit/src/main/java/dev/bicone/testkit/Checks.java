package dev.bicone.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Assertions whose message is the whole story. */
final class Checks {
  private static final int CALLERS = 4;

  private Checks() {}

  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new AssertionError(complaint);
    }
  }

  /** Calls the plug-in, and says on what input it threw or returned null. */
  static <T> T call(String input, Supplier<? extends @Nullable T> plugin) {
    T result;
    try {
      result = plugin.get();
    } catch (RuntimeException e) {
      throw new AssertionError(input + ": it threw " + e, e);
    }
    if (result == null) {
      throw new AssertionError(input + ": it returned null");
    }
    return result;
  }

  /** Requires that jobs give the same results when they run at once as when they run alone. */
  static void requireIndependent(IntFunction<Object> job) throws InterruptedException {
    List<Object> alone = IntStream.range(0, CALLERS).mapToObj(job).toList();
    CyclicBarrier together = new CyclicBarrier(CALLERS);
    List<Callable<Object>> callers = new ArrayList<>();
    for (int k = 0; k < CALLERS; k++) {
      int index = k;
      callers.add(
          () -> {
            together.await();
            return job.apply(index);
          });
    }
    String complaint = "called from several threads at once, it ";
    ExecutorService threads = Executors.newFixedThreadPool(CALLERS);
    try {
      List<Future<Object>> results = threads.invokeAll(callers);
      for (int k = 0; k < CALLERS; k++) {
        require(
            alone.get(k).equals(results.get(k).get()),
            complaint + "gave other answers than alone; it must share no state between calls");
      }
    } catch (ExecutionException e) {
      throw new AssertionError(complaint + "failed: " + e.getCause(), e);
    } finally {
      threads.shutdownNow();
    }
  }
}
