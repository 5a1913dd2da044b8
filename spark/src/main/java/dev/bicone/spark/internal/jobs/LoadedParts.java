package dev.bicone.spark.internal.jobs;

import dev.bicone.api.Cone;
import dev.bicone.spark.internal.parts.PartGenerators;
import dev.bicone.spark.internal.parts.PartNumbering;
import dev.bicone.spark.internal.parts.PartSetup;
import dev.bicone.spark.internal.parts.PartSummary;
import dev.bicone.spark.internal.parts.Partitions;
import dev.bicone.spark.internal.plugins.DriverPlugins;
import dev.bicone.spark.internal.serial.CacheEntry;
import dev.bicone.spark.internal.serial.Serialized;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Vectors that are cached on the executors in parts: a cone's generators, or a program's rows. */
public final class LoadedParts implements AutoCloseable {
  final PartJobs jobs;
  private final DriverPlugins plugins;
  private final List<PartSummary> summaries;
  private final PartNumbering numbering;
  private final List<Broadcast<Object>> sent;
  private final AtomicInteger epoch = new AtomicInteger();
  private final AtomicBoolean closed = new AtomicBoolean();

  private LoadedParts(
      JavaRDD<PartGenerators> parts,
      List<Broadcast<Object>> sent,
      DriverPlugins plugins,
      Function<List<PartSummary>, PartNumbering> arrange) {
    this.jobs = new PartJobs(parts);
    this.sent = sent;
    this.plugins = plugins;
    try {
      this.summaries = jobs.load(plugins.portable);
      this.numbering = arrange.apply(summaries);
    } catch (RuntimeException | Error e) {
      jobs.release(sent);
      throw e;
    }
  }

  /** Computes and caches an RDD that has one element in each partition. */
  public static LoadedParts of(JavaRDD<PartGenerators> parts, DriverPlugins plugins) {
    return new LoadedParts(parts, List.of(), plugins, PartNumbering::inSequence);
  }

  /** Splits a cone that the driver holds, and caches the parts. */
  public static LoadedParts spread(JavaSparkContext spark, Cone cone, DriverPlugins plugins) {
    List<int[]> split = plugins.split(cone);
    // Data in the RDD itself would travel with every task of every round.
    boolean wrapped = CacheEntry.isNeeded(spark.getConf());
    List<Broadcast<Object>> sent = new ArrayList<>();
    for (int[] indices : split) {
      long[] ids = Arrays.stream(indices).asLongStream().toArray();
      PartGenerators part = new PartGenerators(ids, cone.subset(indices));
      sent.add(spark.broadcast(wrapped ? CacheEntry.wrap(part) : part));
    }
    return new LoadedParts(
        Partitions.oneEach(spark, sent)
            .map(part -> CacheEntry.unwrap(part.value(), PartGenerators.class)),
        sent,
        plugins,
        summaries -> PartNumbering.ofSplit(summaries, split, cone.size()));
  }

  public DriverPlugins plugins() {
    return plugins;
  }

  public PartNumbering numbering() {
    return numbering;
  }

  /** Returns what the parts' readers had to tell. */
  public List<?> notes() {
    return summaries.stream()
        .map(PartSummary::note)
        .filter(Objects::nonNull)
        .map(Serialized::open)
        .toList();
  }

  /** Returns what a call's queries need. Where there is no vector, the call tells the dimension. */
  public PartSetup setup(int dimension) {
    if (closed.get()) {
      throw new IllegalStateException("the parts on Spark are closed");
    }
    boolean shapeless = numbering.size == 0 && numbering.dimension == 0;
    return new PartSetup(
        plugins.portable,
        shapeless ? PartNumbering.empty(summaries, dimension) : numbering,
        epoch.get());
  }

  /** Plans for replies of so many vectors, or refuses them; see {@link ReplyBudget#of}. */
  public ReplyBudget budget(int vectors, double bytesEach, boolean merges) {
    return ReplyBudget.of(jobs.settings(), numbering, vectors, bytesEach, merges);
  }

  /** Returns the user's ids of the vectors with these rising indices. */
  public long[] ids(int[] rising) {
    return describe(rising).ids();
  }

  /** Returns the lengths of the vectors with these rising indices. */
  public double[] lengths(int[] rising) {
    return describe(rising).lengths();
  }

  private DescribeQuery.IdsAndLengths describe(int[] rising) {
    DescribeQuery.IdsAndLengths all =
        new DescribeQuery.IdsAndLengths(rising, new long[rising.length], new double[rising.length]);
    for (DescribeQuery.IdsAndLengths some :
        askToEnd(
            setup(numbering.dimension), new DescribeQuery(IndicesByPart.of(rising, numbering)))) {
      for (int k = 0; k < some.indices().length; k++) {
        int place = Arrays.binarySearch(rising, some.indices()[k]);
        all.ids()[place] = some.ids()[k];
        all.lengths()[place] = some.lengths()[k];
      }
    }
    return all;
  }

  /** Returns the replies to a query whose replies are small, even if this thread is interrupted. */
  public <R extends Serializable> List<R> askToEnd(PartSetup setup, PartQuery<R> query) {
    QueryBatch batch = new QueryBatch(setup, List.of(query), Long.MAX_VALUE, PartJobs.FAN_IN);
    return jobs.runToEnd(batch).to(query, 0);
  }

  /** Has the executors drop all that a kernel has prepared. */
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
