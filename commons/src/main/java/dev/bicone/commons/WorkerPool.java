package dev.bicone.commons;

import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A bounded pool for nested parallel loops.
 *
 * <p>It cannot deadlock: a caller runs its own loop's tasks, and waits only for those that another
 * thread is already running. Helpers start when needed, and end when long idle. They spin briefly
 * before they sleep, because a pricing pass can be shorter than the time to wake a thread.
 */
public final class WorkerPool implements AutoCloseable {
  /** An idle helper ends after this long, so that a pool that is never closed leaves no thread. */
  private static final long IDLE_NANOS = 2_000_000_000;

  /**
   * Bridges the serial work between two passes of one solve. A virtual machine can take a
   * millisecond to wake a thread.
   */
  private static final long SPIN_NANOS = 2_000_000;

  /** A caller that has gone to sleep looks for inner loops this often. */
  private static final long NAP_NANOS = 300_000;

  /**
   * After this a waiting thread offers its core to others, such as the JIT, and may lose it for
   * long.
   */
  private static final long EAGER_NANOS = 50_000;

  private final int threads;
  private final ConcurrentLinkedDeque<Loop> open = new ConcurrentLinkedDeque<>();
  private final ConcurrentLinkedQueue<Thread> sleepers = new ConcurrentLinkedQueue<>();
  private final AtomicInteger helpers = new AtomicInteger();
  private volatile boolean closed;

  /** Takes the number of threads that work on a loop, counting its caller. */
  public WorkerPool(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1: " + threads);
    }
    this.threads = threads;
  }

  /** Returns how many threads work on a loop, counting its caller. */
  public int threads() {
    return threads;
  }

  /** Runs the task for each index from 0 up to the count, and waits for all. Calls may nest. */
  public void forEach(int count, IntConsumer task) {
    if (threads > 1 && count > 1) {
      run(new Loop(count, task));
    } else {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
    }
  }

  /** Lets the helpers end. Later loops run on their callers alone. */
  @Override
  public void close() {
    closed = true;
    sleepers.forEach(LockSupport::unpark);
  }

  private void run(Loop loop) {
    open.addLast(loop);
    for (int wanted = Math.min(loop.count, threads) - 1; wanted > 0; wanted--) {
      Thread sleeper = sleepers.poll();
      if (sleeper != null) {
        LockSupport.unpark(sleeper);
      } else if (!startHelper()) {
        break;
      }
    }
    loop.workFrom(0);
    open.removeLastOccurrence(loop);
    await(loop);
  }

  /** Helps with the loops that this one's tasks open, and no others, which could hold it up. */
  private void await(Loop loop) {
    long idleSince = System.nanoTime();
    while (!loop.isFinished()) {
      Loop inner = open.peekLast();
      if (inner != null && inner.isWithin(loop) && inner.work()) {
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        pause(idleSince);
      } else {
        loop.sleep();
      }
    }
    loop.rethrow();
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only the time depends on the scheduler.
  private static void pause(long since) {
    if (System.nanoTime() - since < EAGER_NANOS) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  private boolean startHelper() {
    int number = helpers.get();
    if (closed || number == threads - 1) {
      return false;
    }
    if (helpers.compareAndSet(number, number + 1)) {
      Thread helper = new Thread(this::help, "bicone-worker-" + (number + 1));
      helper.setDaemon(true);
      helper.start();
    }
    return true;
  }

  private void help() {
    try {
      long busyAt = System.nanoTime();
      long awakeAt = busyAt;
      while (!closed && System.nanoTime() - busyAt < IDLE_NANOS) {
        Loop loop = open.peekFirst();
        if (loop != null) {
          loop.work();
          open.removeFirstOccurrence(loop);
          busyAt = System.nanoTime();
          awakeAt = busyAt;
        } else if (System.nanoTime() - awakeAt < SPIN_NANOS) {
          pause(awakeAt);
        } else {
          sleep();
          awakeAt = System.nanoTime();
        }
      }
    } finally {
      helpers.decrementAndGet();
    }
  }

  /** It is listed before the last look, so that a loop opened meanwhile finds a thread to wake. */
  private void sleep() {
    sleepers.add(Thread.currentThread());
    if (open.isEmpty() && !closed) {
      LockSupport.parkNanos(this, IDLE_NANOS);
    }
    sleepers.remove(Thread.currentThread());
  }

  /** The tasks of one call, claimed in order by whichever thread is free. */
  private static final class Loop {
    private static final ThreadLocal<@Nullable Loop> RUNNING = new ThreadLocal<>();

    final int count;
    private final IntConsumer task;
    private final @Nullable Loop outer = RUNNING.get();
    private final Thread caller = Thread.currentThread();

    /**
     * The first task is the caller's, so that the same share of a pass finds the same cache again.
     */
    private final AtomicInteger claimed = new AtomicInteger(1);

    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean callerSleeps;

    Loop(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    boolean isWithin(Loop other) {
      return outer != null && (outer == other || outer.isWithin(other));
    }

    boolean isFinished() {
      return finished.get() == count;
    }

    /** Runs the tasks that nobody has claimed, and returns whether there were any. */
    boolean work() {
      if (claimed.get() >= count) {
        return false;
      }
      workFrom(claimed.getAndIncrement());
      return true;
    }

    /** Runs a task that this thread has claimed, and then those that nobody has. */
    void workFrom(int first) {
      Loop before = RUNNING.get();
      RUNNING.set(this);
      for (int i = first; i < count; i = claimed.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            task.accept(i);
          }
        } catch (Throwable thrown) {
          failure.compareAndSet(null, thrown);
        }
        if (finished.incrementAndGet() == count && callerSleeps) {
          LockSupport.unpark(caller);
        }
      }
      RUNNING.set(before);
    }

    /**
     * Waits for the end, or for long enough to look for inner loops again. An interrupt stays set.
     */
    void sleep() {
      callerSleeps = true;
      if (!isFinished()) {
        LockSupport.parkNanos(this, NAP_NANOS);
      }
    }

    void rethrow() {
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
      }
    }
  }
}
