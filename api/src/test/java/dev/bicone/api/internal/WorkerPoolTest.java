package dev.bicone.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bicone.spi.Execution;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerPoolTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void runsEveryLeafOfDeepNestingOnItsOwnFewThreads(int threads) {
    AtomicInteger leaves = new AtomicInteger();
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    try (WorkerPool pool = new WorkerPool(threads)) {
      descend(
          pool.execution(() -> false),
          8,
          () -> {
            leaves.incrementAndGet();
            seen.add(Thread.currentThread());
          });
    }
    assertThat(leaves).hasValue(6561);
    assertThat(seen).hasSizeBetween(1, threads);
  }

  @Test
  void runsTasksAtTheSameTime() {
    Phaser meeting = new Phaser(3);
    try (WorkerPool pool = new WorkerPool(3)) {
      pool.execution(() -> false).forEach(3, t -> meeting.arriveAndAwaitAdvance());
    }
    assertThat(meeting.getPhase()).isOne();
  }

  @Test
  void passesOnAFailureAndGoesOnWorking() {
    try (WorkerPool pool = new WorkerPool(2)) {
      Execution execution = pool.execution(() -> false);
      assertThatIllegalStateException()
          .isThrownBy(
              () ->
                  descend(
                      execution,
                      3,
                      () -> {
                        throw new IllegalStateException("broken");
                      }))
          .withMessage("broken");

      AtomicInteger leaves = new AtomicInteger();
      descend(execution, 2, leaves::incrementAndGet);
      assertThat(leaves).hasValue(9);
    }
  }

  private static void descend(Execution execution, int depth, Runnable leaf) {
    if (depth == 0) {
      leaf.run();
    } else {
      execution.forEach(3, t -> descend(execution, depth - 1, leaf));
    }
  }
}
