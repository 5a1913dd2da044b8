package dev.bicone.spark.internal.launch;

import dev.bicone.api.Cone;
import dev.bicone.engine.internal.Blueprint;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.engine.internal.cluster.RemoteCone;
import dev.bicone.spark.internal.cone.DistributedCone;
import dev.bicone.spark.internal.jobs.LoadedParts;
import dev.bicone.spark.internal.parts.PartGenerators;
import dev.bicone.spark.internal.parts.Partitions;
import dev.bicone.spark.internal.plugins.DriverPlugins;
import dev.bicone.spark.internal.program.DistributedRows;
import dev.bicone.spark.internal.serial.Serialized;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;

/** A Spark application that lasts for one command. */
final class SparkCluster implements Cluster {
  private final JavaSparkContext spark;
  private final DriverPlugins plugins;
  private final HadoopStorage storage;

  private SparkCluster(JavaSparkContext spark, DriverPlugins plugins) {
    this.spark = spark;
    this.plugins = plugins;
    this.storage = new HadoopStorage(spark);
  }

  static Cluster connect(String master, Blueprint blueprint) throws IOException {
    DriverPlugins plugins = DriverPlugins.of(blueprint);
    try {
      JavaSparkContext spark = ContextStarter.start(SparkSettings.of(master), blueprint.warnings);
      try {
        plugins.sendTo(spark.sc());
        return new SparkCluster(spark, plugins);
      } catch (RuntimeException e) {
        spark.close();
        throw e;
      }
    } catch (IOException | RuntimeException e) {
      plugins.close();
      throw e;
    }
  }

  @Override
  public RemoteCone spread(Cone cone) {
    return DistributedCone.spread(spark, cone, plugins);
  }

  @Override
  public int partsFor(int shards) {
    return plugins.partsFor(shards);
  }

  @Override
  @SuppressWarnings("unchecked") // Each note is what a reader of that type gave.
  public <N extends Serializable> Loaded<N> load(List<? extends PartReader<N>> parts) {
    LoadedParts loaded = read(parts);
    return new Loaded<>(DistributedCone.of(loaded), (List<N>) loaded.notes());
  }

  @Override
  public int rowPartsFor(int shards) {
    return plugins.rowPartsFor(shards);
  }

  @Override
  @SuppressWarnings("unchecked") // Each note is what a reader of that type gave.
  public <N extends Serializable> LoadedRows<N> loadRows(List<? extends PartReader<N>> parts) {
    LoadedParts loaded = read(parts);
    return new LoadedRows<>(new DistributedRows(loaded), (List<N>) loaded.notes());
  }

  private LoadedParts read(List<? extends PartReader<?>> parts) {
    HadoopStorage files = storage;
    return LoadedParts.of(
        Partitions.oneEach(spark, parts).map(reader -> read(reader, files)), plugins);
  }

  private static PartGenerators read(PartReader<?> reader, Storage storage) {
    try {
      Read<?> read = reader.read(storage);
      long[] ids = LongStream.range(0, read.generators().size()).toArray();
      return new PartGenerators(ids, read.generators(), read.example(), Serialized.of(read.note()));
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  @Override
  public Storage storage() {
    return storage;
  }

  @Override
  public void close() {
    spark.close();
    plugins.close();
  }
}
