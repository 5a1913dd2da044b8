package dev.bicone.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the parts make up the cone, and which index the engine knows each generator by. Parts that
 * were loaded are numbered one after another. In a cone that the driver split, ids are indices.
 */
final class Layout implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Indices are ints, and those above the cone's stand for the sums that a strategy sends. */
  private static final int MOST_GENERATORS = 2_000_000_000;

  final int dimension;
  final int size;

  /** Every executor runs the kernel that suits the largest part. */
  final String kernel;

  /** The stored entries of an average generator. */
  final double entriesEach;

  private final long[] fingerprints;

  /** Where each part ends, if they are numbered one after another. */
  private final int @Nullable [] ends;

  /** Otherwise a part that holds each generator, which only the driver needs. */
  private final transient int[] holders;

  private Layout(List<Census> parts, int size, int @Nullable [] ends, int[] holders) {
    Census largest = parts.stream().max(Comparator.comparingInt(Census::size)).orElseThrow();
    for (Census part : parts) {
      if (part.size() > 0) {
        Block.requireDimension(
            part.example(), part.dimension(), largest.example(), largest.dimension());
      }
    }
    this.dimension = largest.dimension();
    this.size = size;
    this.kernel = largest.kernel();
    this.entriesEach = (double) largest.entries() / Math.max(1, largest.size());
    this.fingerprints = parts.stream().mapToLong(Census::fingerprint).toArray();
    this.ends = ends;
    this.holders = holders;
  }

  static Layout inSequence(List<Census> parts) {
    long total = parts.stream().mapToLong(Census::size).sum();
    if (total > MOST_GENERATORS) {
      throw new IllegalArgumentException(
          "the cone has " + total + " generators, and the limit is " + MOST_GENERATORS);
    }
    int[] ends = parts.stream().mapToInt(Census::size).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    return new Layout(parts, (int) total, ends, new int[0]);
  }

  /** Returns the layout of parts without generators, in any dimension. */
  static Layout empty(List<Census> parts, int dimension) {
    return inSequence(parts.stream().map(part -> part.withDimension(dimension)).toList());
  }

  static Layout ofSplit(List<Census> parts, List<int[]> split, int size) {
    int[] holders = new int[size];
    for (int part = 0; part < split.size(); part++) {
      for (int index : split.get(part)) {
        holders[index] = part;
      }
    }
    return new Layout(parts, size, null, holders);
  }

  int count() {
    return fingerprints.length;
  }

  long fingerprint(int part) {
    return fingerprints[part];
  }

  /** Returns the rising indices of a part's generators. */
  int[] indices(int part, Block block) {
    return ends == null
        ? Arrays.stream(block.ids).mapToInt(Math::toIntExact).toArray()
        : IntStream.range(ends[part] - block.ids.length, ends[part]).toArray();
  }

  /** Returns a part that holds the generator, or 0 if none does. */
  int holder(int index) {
    if (index >= size) {
      return 0;
    }
    if (ends == null) {
      return holders[index];
    }
    // Empty parts repeat an end, so a plain binary search could stop at one of them.
    int low = 0;
    int high = ends.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > index) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
