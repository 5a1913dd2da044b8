package dev.bicone.spark.internal;

import dev.bicone.spark.internal.Batch.Replies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** The cached parts, and the Spark jobs that run over them. */
final class Jobs {
  /**
   * The most answers that one merge takes, on an executor or on the driver. With 8, a merge stays
   * small beside a part, and a thousand parts need only three levels of shuffles.
   */
  static final int FAN_IN = 8;

  /** The descriptions of the jobs, as Spark's UI and listeners see them. */
  private static final String LOAD = "Bicone: load";

  private static final String ROUND = "Bicone: round";
  private static final String CHECK = "Bicone: check";

  /** Spark does not wait on an interrupted thread, and an interrupted call has work to finish. */
  private static final Executor ASIDE = task -> new Thread(task, "bicone-aside").start();

  private final JavaSparkContext spark;
  private final JavaRDD<Resident> parts;

  /** Takes an RDD with one block in each partition. */
  Jobs(JavaRDD<Block> blocks) {
    this.spark = JavaSparkContext.fromSparkContext(blocks.context());
    this.parts =
        blocks.map(Resident::new).setName("Bicone parts").persist(StorageLevel.MEMORY_AND_DISK());
  }

  /** Computes and caches the parts. */
  List<Census> load(Recipe recipe) {
    JavaRDD<Wire<Census>> counted =
        parts.map(
            part -> {
              int threads = TaskContext.get().cpus();
              return Wire.of(Census.of(part.block, part.fingerprint, recipe, threads));
            });
    return described(LOAD, counted::collect).stream().map(Wire::open).toList();
  }

  /** Runs a batch as one job. */
  Replies run(Batch batch) {
    int[] concerned =
        IntStream.range(0, parts.getNumPartitions()).filter(batch::concerns).toArray();
    if (concerned.length == 0) {
      return Replies.join(List.of(), batch.orders().size());
    }
    // An executor fetches this once, however many parts it holds.
    Broadcast<Wire<Batch>> sent = spark.broadcast(Wire.of(batch));
    try {
      JavaRDD<Wire<Replies>> leaves =
          parts.mapPartitionsWithIndex(
              (part, held) -> List.of(sent.value().open().carryOut(part, held.next())).iterator(),
              false);
      Callable<List<Wire<Replies>>> job =
          batch.orders().stream().anyMatch(Order::condenses)
              ? tree(leaves, sent)::collect
              : () ->
                  Arrays.stream(leaves.collectPartitions(concerned)).flatMap(List::stream).toList();
      boolean round = batch.orders().stream().anyMatch(Order::isOptional);
      return Replies.join(described(round ? ROUND : CHECK, job), batch.orders().size());
    } finally {
      if (isRunning()) {
        sent.destroy();
      }
    }
  }

  /**
   * Adds levels until few replies are left. Each merge sees its children in order, so bits repeat.
   */
  private static JavaRDD<Wire<Replies>> tree(
      JavaRDD<Wire<Replies>> leaves, Broadcast<Wire<Batch>> sent) {
    JavaRDD<Wire<Replies>> level = leaves;
    while (level.getNumPartitions() > FAN_IN) {
      int children = level.getNumPartitions();
      int parents = (children + FAN_IN - 1) / FAN_IN;
      level =
          level
              .mapPartitionsWithIndex(
                  (child, one) -> List.of(new Tuple2<>(child, one.next())).iterator(), false)
              .keyBy(child -> (int) ((long) child._1() * parents / children))
              .partitionBy(new HashPartitioner(parents))
              .values()
              .mapPartitions(
                  family -> List.of(sent.value().open().condense(inOrder(family))).iterator());
    }
    return level;
  }

  private static List<Wire<Replies>> inOrder(Iterator<Tuple2<Integer, Wire<Replies>>> family) {
    List<Tuple2<Integer, Wire<Replies>>> children = new ArrayList<>();
    family.forEachRemaining(children::add);
    children.sort(Comparator.comparing(Tuple2::_1));
    return children.stream().map(Tuple2::_2).toList();
  }

  private <T> T described(String description, Callable<T> job) {
    String usual = spark.getLocalProperty("spark.job.description");
    spark.setJobDescription(description);
    try {
      return Failures.explained(job);
    } finally {
      spark.setJobDescription(usual);
    }
  }

  /** Runs a batch that {@link #cancel} can end. */
  Replies runTagged(Batch batch, String tag) {
    spark.addJobTag(tag);
    try {
      return run(batch);
    } finally {
      spark.removeJobTag(tag);
    }
  }

  /** Runs a batch, even if this thread is interrupted. */
  Replies runToEnd(Batch batch) {
    return Failures.await(CompletableFuture.supplyAsync(() -> run(batch), ASIDE));
  }

  void cancel(String tag) {
    if (isRunning()) {
      spark.cancelJobsWithTag(tag);
    }
  }

  private boolean isRunning() {
    return !spark.sc().isStopped();
  }

  /** Frees the parts, and the broadcasts that they were made from. */
  void release(List<? extends Broadcast<?>> sources) {
    Runnable release =
        () -> {
          parts.unpersist(false);
          sources.forEach(Broadcast::destroy);
        };
    if (isRunning()) {
      Failures.await(CompletableFuture.runAsync(release, ASIDE));
    }
  }
}
