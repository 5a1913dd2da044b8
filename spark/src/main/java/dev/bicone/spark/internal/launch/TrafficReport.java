package dev.bicone.spark.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerApplicationEnd;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/**
 * The benchmark's listener. When a command ends, it prints what moved after the first job, which is
 * the one that loads the cone.
 *
 * <p>Spark's metrics leave out broadcasts and its own messages. So on Linux it also reads the
 * loopback interface's counter, which bounds all the traffic of a cluster on one machine.
 */
public final class TrafficReport extends SparkListener {
  private boolean loaded;
  private long loadMillis;
  private long loopbackAtLoad;
  private long loopbackAtLastJob;
  private int jobs;
  private int tasks;
  private long taskMillis;
  private long resultBytes;
  private long shuffleBytes;

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    TaskMetrics metrics = end.taskMetrics();
    if (metrics == null) {
      return;
    }
    if (loaded) {
      tasks++;
      taskMillis += metrics.executorRunTime();
      resultBytes += metrics.resultSize();
      shuffleBytes += metrics.shuffleWriteMetrics().bytesWritten();
    } else {
      loadMillis += metrics.executorRunTime();
    }
  }

  @Override
  public void onJobEnd(SparkListenerJobEnd end) {
    loopbackAtLastJob = loopbackBytes();
    if (loaded) {
      jobs++;
    } else {
      loaded = true;
      loopbackAtLoad = loopbackAtLastJob;
    }
  }

  @Override
  public void onApplicationEnd(SparkListenerApplicationEnd end) {
    System.err.printf(
        Locale.ROOT,
        "loading: %.1f s in tasks%n"
            + "after loading: %d jobs, %d tasks, %.1f s in tasks%n"
            + "bytes after loading: %d results, %d shuffled, %d on loopback in all%n"
            + "driver's heap limit: %d MB%n",
        loadMillis / 1e3,
        jobs,
        tasks,
        taskMillis / 1e3,
        resultBytes,
        shuffleBytes,
        loopbackAtLastJob - loopbackAtLoad,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static long loopbackBytes() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/net/dev"))) {
      return lines
          .map(line -> line.strip().split("[:\\s]+", -1))
          .filter(fields -> fields[0].equals("lo"))
          .mapToLong(fields -> Long.parseLong(fields[1]))
          .sum();
    } catch (IOException notLinux) {
      return 0;
    }
  }
}
