package dev.bicone.partitioners.internal;

import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Partitioner;
import dev.bicone.spi.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Cuts equal runs, and lets each reach into the next; the last reaches into the first. */
public final class Overlapping implements Partitioner {
  private static final String SHARE = "share";

  /** Enough to matter, while a part stays much smaller than the cone. */
  private static final double DEFAULT_SHARE = 0.25;

  @Override
  public String id() {
    return "overlapping";
  }

  @Override
  public String description() {
    return "Equal runs of neighbouring generators, each reaching into the next";
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(SHARE, "how much a run grows, from 0 to 1; " + DEFAULT_SHARE + " by default");
  }

  @Override
  public List<int[]> split(PartitionRequest request) {
    double share = request.settings().number(SHARE, DEFAULT_SHARE);
    if (!(share >= 0 && share <= 1)) {
      throw new Settings.InvalidSettingException(SHARE, "must be from 0 to 1, not " + share);
    }
    int size = request.cone().size();
    List<int[]> parts = new ArrayList<>(request.parts());
    for (int part = 0; part < request.parts(); part++) {
      int first = Runs.start(size, request.parts(), part);
      int length = Runs.start(size, request.parts(), part + 1) - first;
      int[] run = new int[(int) Math.min(size, length + Math.ceil(share * length))];
      Arrays.setAll(run, k -> (first + k) % size);
      parts.add(run);
    }
    return parts;
  }
}
