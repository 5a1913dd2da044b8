package dev.bicone.spi;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs tasks in order on the calling thread. */
final class SerialExecution implements Execution {
  private final @Nullable Execution limits;

  SerialExecution(@Nullable Execution limits) {
    this.limits = limits;
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    for (int index = 0; index < count; index++) {
      task.accept(index);
    }
  }

  @Override
  public boolean shouldStop() {
    return limits != null && limits.shouldStop();
  }
}
