package dev.bicone.spi;

import java.util.function.IntConsumer;

/** The threads that a kernel may use, and its signal to stop. A kernel starts none of its own. */
public interface Execution {
  /** Returns how many tasks may run at once, counting the calling thread. */
  int threads();

  /**
   * Runs the task for each index from 0 up to {@code count}, perhaps in parallel, and waits for
   * all. Calls may nest. If a task throws, so does this.
   */
  void forEach(int count, IntConsumer task);

  /** Returns whether a limit or a cancellation has been met. It is cheap to ask. */
  boolean shouldStop();

  /** Returns an execution on the calling thread alone, that stops when this one does. */
  default Execution serial() {
    return new SerialExecution(this);
  }

  /** Returns an execution on the calling thread alone, that never stops. */
  static Execution unlimited() {
    return new SerialExecution(null);
  }
}
