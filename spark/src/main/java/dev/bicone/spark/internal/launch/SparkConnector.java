package dev.bicone.spark.internal.launch;

import dev.bicone.engine.Bicone;
import dev.bicone.engine.internal.Blueprint;
import dev.bicone.engine.internal.cluster.Cluster;
import java.io.IOException;

/** The service behind {@code --spark}. It names no class of Spark's, so it loads without them. */
public final class SparkConnector implements Cluster.Connector {
  @Override
  public Cluster connect(String master, Bicone.Builder choices) throws IOException {
    try {
      Class.forName("org.apache.spark.SparkContext", false, getClass().getClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      throw new IOException(
          "--spark needs Apache Spark 4, which does not come with Bicone: install it and point"
              + " SPARK_HOME to it, or give Bicone's Spark jar to spark-submit",
          absent);
    }
    return SparkCluster.connect(master, Blueprint.of(choices));
  }
}
