package dev.bicone.cli;

import dev.bicone.api.Projection;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The ids of a kernel, a strategy and perhaps a partitioner, as asked for or as they ran. */
record Combination(String kernel, String strategy, @Nullable String partitioner) {
  static final String AUTO = "auto";

  static Combination of(Projection projection) {
    return new Combination(
        projection.kernel(), projection.strategy(), projection.partitioner().orElse(null));
  }

  void write(Json json) throws IOException {
    json.put("kernel", kernel);
    json.put("strategy", strategy);
    json.put("partitioner", partitioner);
  }

  /** Returns the ids alone, for a legend. */
  String name() {
    return kernel + ", " + strategy + (partitioner == null ? "" : ", " + partitioner);
  }

  /** Returns the ids with their kinds, for a sentence. */
  String describe() {
    return "kernel "
        + kernel
        + ", strategy "
        + strategy
        + (partitioner == null ? "" : ", partitioner " + partitioner);
  }
}
