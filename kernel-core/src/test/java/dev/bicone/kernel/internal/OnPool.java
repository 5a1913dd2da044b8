package dev.bicone.kernel.internal;

import dev.bicone.commons.WorkerPool;
import dev.bicone.spi.Execution;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** A pool's threads, with a signal to stop. */
public record OnPool(WorkerPool pool, BooleanSupplier stop) implements Execution {
  @Override
  public int threads() {
    return pool.threads();
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    pool.forEach(count, task);
  }

  @Override
  public boolean shouldStop() {
    return stop.getAsBoolean();
  }
}
