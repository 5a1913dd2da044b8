package dev.bicone.kernel.internal.ordering;

import java.util.Arrays;

/** A priority queue of numbered items with small whole ranks. Of equals, the newest comes first. */
final class BucketQueue {
  private final int items;

  /** A ring for each rank, through the items and a head that is numbered after them. */
  private final int[] next;

  private final int[] previous;
  private int lowest;
  private int size;

  BucketQueue(int items, int highestRank) {
    this.items = items;
    next = new int[items + highestRank + 1];
    Arrays.setAll(next, i -> i);
    previous = next.clone();
  }

  /** Adds an item, or changes its rank. */
  void put(int item, int rank) {
    remove(item);
    int head = items + rank;
    next[item] = next[head];
    previous[item] = head;
    previous[next[head]] = item;
    next[head] = item;
    lowest = Math.min(lowest, rank);
    size++;
  }

  void remove(int item) {
    size -= next[item] == item ? 0 : 1;
    next[previous[item]] = next[item];
    previous[next[item]] = previous[item];
    next[item] = item;
    previous[item] = item;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    while (size > 0) {
      poll();
    }
  }

  /** Removes and returns an item of the lowest rank. There must be one. */
  int poll() {
    while (next[items + lowest] >= items) {
      lowest++;
    }
    int item = next[items + lowest];
    remove(item);
    return item;
  }
}
