package dev.bicone.spark.internal;

import dev.bicone.spark.internal.Batch.Replies;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets the points of one call share jobs. Each point's rounds run on a lane, a thread that blocks
 * here with one order at a time. The last lane to arrive sends all their orders as one job.
 */
final class Courier {
  private final Jobs jobs;
  private final Setup setup;
  private final BooleanSupplier shouldStop;
  private final LongSupplier nanosLeft;
  private final String tag = "bicone-" + UUID.randomUUID();

  private List<Parcel<?>> waiting = new ArrayList<>();
  private int lanes;
  private volatile boolean cancelled;
  private volatile @Nullable Throwable jobFailure;

  Courier(Jobs jobs, Setup setup, int lanes, BooleanSupplier shouldStop, LongSupplier nanosLeft) {
    this.jobs = jobs;
    this.setup = setup;
    this.lanes = lanes;
    this.shouldStop = shouldStop;
    this.nanosLeft = nanosLeft;
  }

  /** Returns the replies in the parts' order, or nothing if a limit ended an optional order. */
  <R extends Serializable> Optional<List<R>> send(Order<R> order) {
    if (order.isOptional() && shouldStop.getAsBoolean()) {
      return Optional.empty();
    }
    Parcel<R> parcel = new Parcel<>(order, new CompletableFuture<>());
    synchronized (this) {
      waiting.add(parcel);
    }
    dispatchIfAllWait();
    return Failures.await(parcel.replies);
  }

  /** Tells that a lane will send no more. */
  void leave() {
    synchronized (this) {
      lanes--;
    }
    dispatchIfAllWait();
  }

  /** Ends the job that is running, unless it only checks. */
  void cancel() {
    cancelled = true;
    jobs.cancel(tag);
  }

  /** Returns why a job failed, if one has. On its way through a strategy, that gets the blame. */
  Optional<Throwable> jobFailure() {
    return Optional.ofNullable(jobFailure);
  }

  private void dispatchIfAllWait() {
    List<Parcel<?>> parcels;
    synchronized (this) {
      if (waiting.size() < lanes) {
        return;
      }
      parcels = waiting;
      waiting = new ArrayList<>();
    }
    try {
      dispatch(parcels);
    } catch (RuntimeException | Error failure) {
      jobFailure = failure;
      parcels.forEach(parcel -> parcel.replies.completeExceptionally(failure));
    }
  }

  private void dispatch(List<Parcel<?>> parcels) {
    List<Parcel<?>> needed = parcels.stream().filter(parcel -> !parcel.order.isOptional()).toList();
    if (needed.size() < parcels.size()) {
      try {
        deliver(parcels, jobs.runTagged(batch(parcels), tag));
        return;
      } catch (UncheckedIOException failure) {
        if (!cancelled) {
          throw failure;
        }
      }
    }
    deliver(needed, jobs.run(batch(needed)));
    // Only those that were left out are still open.
    parcels.forEach(parcel -> parcel.replies.complete(Optional.empty()));
  }

  private Batch batch(List<Parcel<?>> parcels) {
    List<Order<?>> orders = parcels.stream().<Order<?>>map(Parcel::order).toList();
    return new Batch(setup, orders, nanosLeft.getAsLong());
  }

  private static void deliver(List<Parcel<?>> parcels, Replies replies) {
    for (int k = 0; k < parcels.size(); k++) {
      parcels.get(k).take(replies, k);
    }
  }

  private record Parcel<R extends Serializable>(
      Order<R> order, CompletableFuture<Optional<List<R>>> replies) {
    void take(Replies all, int k) {
      replies.complete(Optional.of(all.to(order, k)));
    }
  }
}
