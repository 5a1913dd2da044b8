package dev.bicone.partitioners.internal;

import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Partitioner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives generator j to part j modulo the number of parts. */
public final class RoundRobin implements Partitioner {

  @Override
  public String id() {
    return "round-robin";
  }

  @Override
  public String description() {
    return "Deals the generators to the parts in turn";
  }

  @Override
  public List<int[]> split(PartitionRequest request) {
    int size = request.cone().size();
    int count = request.parts();
    List<int[]> parts = new ArrayList<>(count);
    for (int part = 0; part < count; part++) {
      int first = part;
      int[] hand = new int[Runs.start(size, count, part + 1) - Runs.start(size, count, part)];
      Arrays.setAll(hand, k -> first + k * count);
      parts.add(hand);
    }
    return parts;
  }
}
