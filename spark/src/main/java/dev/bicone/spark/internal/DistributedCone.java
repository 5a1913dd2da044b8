package dev.bicone.spark.internal;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Cone;
import dev.bicone.api.Options;
import dev.bicone.api.Projection;
import dev.bicone.engine.internal.cluster.RemoteCone;
import dev.bicone.spark.SparkProjection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A cone whose parts are cached on the executors. */
public final class DistributedCone implements RemoteCone {
  private final Jobs jobs;
  private final Plugins plugins;
  private final List<Census> parts;
  private final Layout layout;
  private final Optional<String> partitioner;
  private final List<Broadcast<Block>> sent;
  private final AtomicInteger epoch = new AtomicInteger();
  private final AtomicBoolean closed = new AtomicBoolean();

  private DistributedCone(
      JavaRDD<Block> blocks,
      List<Broadcast<Block>> sent,
      Plugins plugins,
      Optional<String> partitioner,
      Function<List<Census>, Layout> arrange) {
    this.jobs = new Jobs(blocks);
    this.sent = sent;
    this.plugins = plugins;
    this.partitioner = partitioner;
    try {
      this.parts = jobs.load(plugins.recipe);
      this.layout = arrange.apply(parts);
    } catch (RuntimeException | Error e) {
      jobs.release(sent);
      throw e;
    }
  }

  /** Computes and caches an RDD that has one block in each partition. */
  public static DistributedCone load(JavaRDD<Block> blocks, Plugins plugins) {
    return new DistributedCone(
        blocks, List.of(), plugins, plugins.partitionerOfGivenParts(), Layout::inSequence);
  }

  /** Splits a cone that the driver holds, and caches the parts. */
  public static DistributedCone spread(JavaSparkContext spark, Cone cone, Plugins plugins) {
    List<int[]> split = plugins.split(cone);
    // Data in the RDD itself would travel with every task of every round.
    List<Broadcast<Block>> sent = new ArrayList<>();
    for (int[] indices : split) {
      long[] ids = Arrays.stream(indices).asLongStream().toArray();
      sent.add(spark.broadcast(new Block(ids, cone.subset(indices))));
    }
    return new DistributedCone(
        spark.parallelize(sent, sent.size()).map(Broadcast::value),
        sent,
        plugins,
        plugins.partitioner(),
        parts -> Layout.ofSplit(parts, split, cone.size()));
  }

  /** Returns what the parts' readers had to tell. */
  public List<?> notes() {
    return parts.stream().map(Census::note).filter(Objects::nonNull).map(Wire::open).toList();
  }

  @Override
  public int dimension() {
    return layout.dimension;
  }

  @Override
  public int size() {
    return layout.size;
  }

  @Override
  public List<Projection> projectAll(double[][] points, Options options) {
    Coefficients start = options.warmStart();
    if (start.size() > 0 && start.index(start.size() - 1) >= size()) {
      throw new IllegalArgumentException(
          "the warm start uses generator "
              + start.index(start.size() - 1)
              + ", but the cone has "
              + size());
    }
    return new Lanes(jobs, setup(points), plugins.isUnsplit(), points, options)
        .run().stream()
            .<Projection>map(
                answer -> new RemoteAnswer(answer, plugins.strategy(), partitioner, j -> j))
            .toList();
  }

  private Setup setup(double[][] points) {
    if (closed.get()) {
      throw new IllegalStateException("this cone is closed");
    }
    // Without any generator there is nothing to tell the dimension, so the points do.
    boolean shapeless = size() == 0 && dimension() == 0 && points.length > 0;
    Layout shaped = shapeless ? Layout.empty(parts, points[0].length) : layout;
    return new Setup(plugins.recipe, shaped, epoch.get());
  }

  /** Looks up the user's ids for all the answers, in one job. */
  public List<SparkProjection> identify(List<Projection> answers) {
    int[] used =
        answers.stream()
            .flatMapToInt(answer -> Arrays.stream(answer.coefficients().support()))
            .distinct()
            .sorted()
            .toArray();
    long[] ids = describe(used).ids();
    return answers.stream()
        .<SparkProjection>map(
            answer ->
                new RemoteAnswer(
                    answer,
                    plugins.strategy(),
                    partitioner,
                    j -> ids[Arrays.binarySearch(used, j)]))
        .toList();
  }

  @Override
  public double[] lengths(int[] generators) {
    return describe(generators).lengths();
  }

  private Orders.Facts describe(int[] rising) {
    Orders.Describe order = new Orders.Describe(Orders.Wanted.of(rising, layout));
    Batch batch = new Batch(setup(new double[0][]), List.of(order), Long.MAX_VALUE);
    Orders.Facts all = new Orders.Facts(rising, new long[rising.length], new double[rising.length]);
    for (Orders.Facts some : jobs.runToEnd(batch).to(order, 0)) {
      for (int k = 0; k < some.indices().length; k++) {
        int place = Arrays.binarySearch(rising, some.indices()[k]);
        all.ids()[place] = some.ids()[k];
        all.lengths()[place] = some.lengths()[k];
      }
    }
    return all;
  }

  @Override
  public void forget() {
    epoch.incrementAndGet();
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      jobs.release(sent);
    }
  }
}
