package dev.bicone.spark.internal.jobs;

import dev.bicone.spark.internal.parts.PartNumbering;
import java.util.Locale;
import org.apache.spark.SparkConf;

/**
 * How many replies one job may bring to the driver, under {@code spark.driver.maxResultSize}.
 *
 * @param replies the most that reach the driver for one query, once executors have merged the rest
 * @param queries the most that may share a job
 */
public record ReplyBudget(int replies, int queries) {
  private static final String SETTING = "spark.driver.maxResultSize";

  /** The size of the replies to a shared job, which the driver holds twice while it opens them. */
  private static final double SHARED_BYTES = 64 << 20;

  /** What Spark adds to a task's result, which is mostly its metrics. */
  private static final int TASK_BYTES = 4096;

  /** A vector's index, coefficient and length, and the header of its array. */
  private static final int VECTOR_BYTES = 48;

  private static final double MEGABYTE = 1 << 20;

  /**
   * Plans for the largest replies that can occur.
   *
   * @param vectors the most generators or rows in one reply
   * @param bytesEach the bytes of the entries of one of them
   * @param merges whether executors can merge replies
   * @throws IllegalArgumentException with the remedy, if even the fewest replies may be too large
   */
  static ReplyBudget of(
      SparkConf conf, PartNumbering parts, int vectors, double bytesEach, boolean merges) {
    long setting = conf.getSizeAsBytes(SETTING, "1g");
    double limit = setting > 0 ? setting : Double.POSITIVE_INFINITY;
    int replies = merges ? Math.min(parts.count(), PartJobs.FAN_IN) : parts.count();
    while (merges && replies > 1 && bytes(parts, vectors, bytesEach, replies) > limit) {
      replies--;
    }
    double bytes = bytes(parts, vectors, bytesEach, replies);
    if (bytes > limit) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "in %d dimensions a round may bring %.1f MB to the driver, but %s allows %.1f MB;"
                  + " set it to %.0fm or more, with a heap of three times that for the driver%s",
              parts.dimension,
              bytes / MEGABYTE,
              SETTING,
              limit / MEGABYTE,
              Math.ceil(bytes / MEGABYTE),
              replies > 1 ? ", or use fewer parts or the strategy support-exchange" : ""));
    }
    return new ReplyBudget(replies, (int) Math.max(1, Math.min(limit, SHARED_BYTES) / bytes));
  }

  private static double bytes(PartNumbering parts, int vectors, double bytesEach, int replies) {
    double sent = Math.min((double) replies * vectors, parts.size);
    return sent * (bytesEach + VECTOR_BYTES) + (double) replies * TASK_BYTES;
  }
}
