package dev.bicone.partitioners.internal;

import dev.bicone.api.internal.Indices;
import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Partitioner;
import java.util.List;

/** Cuts the generators, in their own order, into runs of equal length. */
public final class Contiguous implements Partitioner {

  @Override
  public String id() {
    return "contiguous";
  }

  @Override
  public String description() {
    return "Equal runs of neighbouring generators";
  }

  @Override
  public List<int[]> split(PartitionRequest request) {
    return Runs.cut(Indices.below(request.cone().size()), request.parts());
  }
}
