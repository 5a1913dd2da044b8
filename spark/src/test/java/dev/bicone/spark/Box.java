package dev.bicone.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bicone.api.Cone;
import dev.bicone.api.Status;
import dev.bicone.engine.Bicone;
import java.io.Serializable;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** A random box cone whose generators follow from their ids, so that an executor can make them. */
record Box(int dimension, int size, double height) implements Serializable {
  /** Ids that fall, and lie beyond the ints, so that no index can pass for one. */
  static long id(int j) {
    return (1L << 40) - 7L * j;
  }

  double[] generator(long id) {
    SplittableRandom random = new SplittableRandom(id).split();
    double[] generator = random.doubles(dimension, -1, 1).toArray();
    generator[dimension - 1] = height * (1 + random.nextDouble());
    return generator;
  }

  double[] point(int k) {
    double[] point = generator(-1L - k);
    point[dimension - 1] = 0;
    return point;
  }

  double[][] points(int count) {
    return IntStream.range(0, count).mapToObj(this::point).toArray(double[][]::new);
  }

  Cone cone() {
    return Cone.ofGenerators(
        dimension,
        IntStream.range(0, size).mapToObj(j -> generator(id(j))).toArray(double[][]::new));
  }

  JavaPairRDD<Long, double[]> on(JavaSparkContext spark, int partitions) {
    return spark
        .parallelize(IntStream.range(0, size).boxed().toList(), partitions)
        .mapToPair(j -> new Tuple2<>(id(j), generator(id(j))));
  }

  /** Asserts that the answer, summed from its ids, is the projection that one process finds. */
  void assertProjects(double[] point, SparkProjection answer) {
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    double[] sum = new double[dimension];
    answer
        .coefficientsById()
        .forEach(
            (id, weight) -> {
              assertThat(weight).isPositive();
              double[] generator = generator(id);
              for (int i = 0; i < dimension; i++) {
                sum[i] += weight * generator[i];
              }
            });
    try (Bicone local = Bicone.builder().build()) {
      double[] expected = local.project(cone(), point).point();
      assertThat(sum).containsExactly(expected, within(1e-10));
      assertThat(answer.point()).containsExactly(expected, within(1e-10));
    }
  }
}
