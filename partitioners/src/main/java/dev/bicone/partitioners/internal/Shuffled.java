package dev.bicone.partitioners.internal;

import dev.bicone.spi.PartitionRequest;
import dev.bicone.spi.Partitioner;
import java.util.List;
import java.util.SplittableRandom;

/** Shuffles the generators by the seed, then cuts them into runs of equal length. */
public final class Shuffled implements Partitioner {

  @Override
  public String id() {
    return "random";
  }

  @Override
  public String description() {
    return "Equal parts drawn at random, from the seed";
  }

  @Override
  public List<int[]> split(PartitionRequest request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int[] order = new int[request.cone().size()];
    for (int j = 0; j < order.length; j++) {
      int place = random.nextInt(j + 1);
      order[j] = order[place];
      order[place] = j;
    }
    return Runs.cut(order, request.parts());
  }
}
