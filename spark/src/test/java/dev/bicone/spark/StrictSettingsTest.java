package dev.bicone.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bicone.api.Cone;
import dev.bicone.api.Fit;
import dev.bicone.api.Options;
import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.internal.Blueprint;
import dev.bicone.lp.ArrayProgram;
import dev.bicone.spark.internal.cone.DistributedCone;
import dev.bicone.spark.internal.parts.Partitions;
import dev.bicone.spark.internal.plugins.DriverPlugins;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

/** A cluster whose Kryo refuses unregistered classes, and whose driver takes only small results. */
class StrictSettingsTest extends OnSpark {
  private static final Box BOX = new Box(8, 300, 0.1);

  @Override
  String master() {
    return "local[2]";
  }

  @Override
  SparkConf adjust(SparkConf conf) {
    return conf.set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .set("spark.kryo.registrationRequired", "true")
        .set("spark.driver.maxResultSize", "200k")
        // No part fits the cache, so each is written to disk and read back.
        .set("spark.storage.unrollMemoryThreshold", "100000000000");
  }

  /** The usual source is a list of integers, which is itself an unregistered class. */
  private JavaPairRDD<Long, double[]> generators(Box box) {
    return Partitions.oneEach(spark, List.of(box))
        .flatMapToPair(
            all ->
                IntStream.range(0, all.size())
                    .mapToObj(j -> new Tuple2<>(Box.id(j), all.generator(Box.id(j))))
                    .iterator());
  }

  @Test
  void partsAreShuffledSpilledAndMerged() {
    try (SparkCone cone = SparkCone.of(generators(BOX), Bicone.builder().parts(9))) {
      BOX.assertProjects(BOX.point(0), cone.project(BOX.point(0)));
      assertThat(spark.sc().getRDDStorageInfo()).anyMatch(rdd -> rdd.diskSize() > 0);
    }
  }

  @Test
  void aConeOnTheDriverIsSent() {
    try (DriverPlugins plugins = DriverPlugins.of(Blueprint.of(Bicone.builder()));
        DistributedCone cone = DistributedCone.spread(spark, BOX.cone(), plugins)) {
      assertThat(cone.projectAll(BOX.points(1), Options.defaults()).get(0).status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void executorsMergeRepliesThatWouldBeTooLargeTogether() {
    Box box = new Box(100, 1200, 0.01);
    try (SparkCone cone = SparkCone.of(generators(box), Bicone.builder().parts(4))) {
      box.assertProjects(box.point(0), cone.project(box.point(0)));
    }
    Bicone.Builder unmerged = Bicone.builder().parts(4).strategy("double-exchange");
    try (SparkCone cone = SparkCone.of(generators(box), unmerged)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cone.project(box.point(0)))
          .withMessageContainingAll("spark.driver.maxResultSize", "1m or more", "fewer parts");
    }
  }

  @Test
  void aSumIsPlannedWithTheDenseGeneratorsThatItMakes() {
    int size = 400;
    int[] places = IntStream.rangeClosed(0, size).toArray();
    double[] ones = DoubleStream.generate(() -> 1).limit(size).toArray();
    Cone axes = Cone.ofSparseColumns(size, places, Arrays.copyOf(places, size), ones);
    double[][] point = {ones};
    Fit weighted = Fit.defaults().withWeights(ones);
    try (DriverPlugins plugins = DriverPlugins.of(Blueprint.of(Bicone.builder()));
        DistributedCone cone = DistributedCone.spread(spark, axes, plugins)) {
      assertThat(cone.fitAll(point, weighted, Options.defaults()).get(0).status())
          .isEqualTo(Status.OPTIMAL);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cone.fitAll(point, weighted.withSum(1), Options.defaults()))
          .withMessageContainingAll("spark.driver.maxResultSize", "2m or more");
    }
  }

  @Test
  void blocksAndRowsAreShuffledToo() {
    JavaPairRDD<long[], Cone> blocks =
        generators(BOX)
            .mapToPair(
                one ->
                    new Tuple2<>(
                        new long[] {one._1()}, Cone.ofGenerators(one._2().length, one._2())));
    try (SparkCone cone = SparkCone.ofBlocks(blocks, Bicone.builder().parts(3))) {
      BOX.assertProjects(BOX.point(0), cone.project(BOX.point(0)));
    }
    Tangents tangents = new Tangents(3, 2000);
    JavaPairRDD<Long, double[]> inequalities =
        Partitions.oneEach(spark, List.of(tangents))
            .flatMapToPair(
                all ->
                    IntStream.range(0, all.size())
                        .mapToObj(i -> new Tuple2<>(Box.id(i), all.row(i)))
                        .iterator());
    ArrayProgram least = ArrayProgram.minimize(tangents.cost());
    try (SparkRows rows = SparkRows.of(inequalities, Bicone.builder().parts(3))) {
      tangents.assertSolves(least, rows.solve(least));
    }
  }
}
