package dev.bicone.partitioners.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts a sequence into runs whose lengths differ by at most one, the longer ones first. */
final class Runs {
  private Runs() {}

  /** Returns where a run starts; that of run {@code parts} is the size. */
  static int start(int size, int parts, int part) {
    return part * (size / parts) + Math.min(part, size % parts);
  }

  static List<int[]> cut(int[] order, int parts) {
    List<int[]> runs = new ArrayList<>(parts);
    for (int part = 0; part < parts; part++) {
      runs.add(
          Arrays.copyOfRange(
              order, start(order.length, parts, part), start(order.length, parts, part + 1)));
    }
    return runs;
  }
}
