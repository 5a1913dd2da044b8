package dev.bicone.testkit;

import dev.bicone.spi.Execution;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Real threads that take tasks in no fixed order, and a stop signal that counts its askers. */
final class TestExecution implements Execution {
  private final int threads;
  private final int patience;
  private final AtomicInteger asked = new AtomicInteger();

  /** Says to stop once it has been asked {@code patience} times. */
  TestExecution(int threads, int patience) {
    this.threads = threads;
    this.patience = patience;
  }

  static TestExecution on(int threads) {
    return new TestExecution(threads, Integer.MAX_VALUE);
  }

  boolean wasAsked() {
    return asked.get() > 0;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            task.accept(index);
          }
        };
    CompletableFuture<?>[] helpers =
        new CompletableFuture<?>[Math.max(0, Math.min(threads, count) - 1)];
    Arrays.setAll(helpers, k -> CompletableFuture.runAsync(worker, job -> new Thread(job).start()));
    try {
      worker.run();
    } finally {
      CompletableFuture.allOf(helpers).join();
    }
  }

  @Override
  public boolean shouldStop() {
    return asked.getAndIncrement() >= patience;
  }
}
