package dev.bicone.cli.internal.shards;

import dev.bicone.api.Cone;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.ReadOptions;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads one part, on an executor. */
public record ShardReader(List<Slice> slices, Content content, OptionsSource settings)
    implements Cluster.PartReader<ShardReader.Report> {
  /** What the shards' vectors are. */
  public enum Content {
    GENERATORS,
    /** Their names stay behind, since the driver is to hold nothing that grows with them. */
    ROWS
  }

  /** How to read a shard. */
  public interface OptionsSource extends Serializable {
    ReadOptions get();
  }

  /** The vectors of a shard from one fraction of them up to another. */
  record Slice(String file, long from, long to, long denominator) implements Serializable {
    int[] indices(int size) {
      return IntStream.range((int) (size * from / denominator), (int) (size * to / denominator))
          .toArray();
    }
  }

  /** What a reader tells the driver. */
  public record Report(List<ShardHeading> headings, List<String> warnings) implements Serializable {
    /** Returns the headings of all parts, which must agree, and passes on each warning once. */
    public static List<ShardHeading> join(List<Report> reports, Consumer<String> warnings) {
      reports.stream().flatMap(report -> report.warnings.stream()).distinct().forEach(warnings);
      List<ShardHeading> headings =
          reports.stream().flatMap(report -> report.headings.stream()).toList();
      headings.forEach(heading -> heading.requireEntriesOf(headings.get(0)));
      return headings;
    }
  }

  /** Divides the shards evenly, in order. One is cut only if the counts do not fit. */
  public static List<ShardReader> divide(
      List<String> shards, int parts, Content content, OptionsSource settings) {
    List<ShardReader> readers = new ArrayList<>();
    for (long part = 0; part < parts; part++) {
      // A shard is `parts` units long, and a part is as many units as there are shards.
      long from = part * shards.size();
      long to = from + shards.size();
      List<Slice> slices = new ArrayList<>();
      for (long shard = from / parts; shard * parts < to; shard++) {
        long begin = shard * parts;
        String file = shards.get((int) shard);
        slices.add(new Slice(file, Math.max(from - begin, 0), Math.min(to - begin, parts), parts));
      }
      readers.add(new ShardReader(slices, content, settings));
    }
    return readers;
  }

  @Override
  public Cluster.Read<Report> read(Cluster.Storage storage) throws IOException {
    Report report = new Report(new ArrayList<>(), new ArrayList<>());
    List<Cone> cones = new ArrayList<>();
    for (Slice slice : slices) {
      Matrix shard =
          Shards.isUri(slice.file)
              ? readCopy(slice.file, storage, report)
              : read(slice.file, slice.file, report);
      int[] kept = slice.indices(shard.size());
      List<String> names =
          shard.names().isEmpty() || content == Content.ROWS
              ? List.of()
              : IntStream.of(kept).mapToObj(shard.names()::get).toList();
      String noun = content.name().toLowerCase(Locale.ROOT);
      ShardHeading heading =
          new ShardHeading(slice.file, noun, shard.dimension(), kept.length, names, shard.labels());
      report.headings.add(heading);
      heading.requireEntriesOf(report.headings.get(0));
      cones.add(shard.toCone().subset(kept));
    }
    Cone all = joined(cones);
    String example = content == Content.ROWS ? "a row of " : "a generator of ";
    return new Cluster.Read<>(all, example + slices.get(0).file, report);
  }

  /** Joins one or more cones in order. By halves, no vector is listed again for every shard. */
  public static Cone joined(List<Cone> cones) {
    int half = cones.size() / 2;
    return half == 0
        ? cones.get(0)
        : joined(cones.subList(0, half)).plus(joined(cones.subList(half, cones.size())));
  }

  /** The readers take files, and some go by a file's name, which the copy therefore keeps. */
  private Matrix readCopy(String uri, Cluster.Storage storage, Report report) throws IOException {
    Path folder = Files.createTempDirectory("bicone-shard-");
    Path copy = folder.resolve(Shards.nameOf(uri));
    try {
      storage.copy(uri, copy);
      return read(copy.toString(), uri, report);
    } finally {
      Files.deleteIfExists(copy);
      Files.delete(folder);
    }
  }

  /** Reads a file, which messages call by the user's name for it. */
  private Matrix read(String file, String name, Report report) throws IOException {
    try {
      return Matrix.read(
          file, settings.get().withWarnings(text -> report.warnings.add(text.replace(file, name))));
    } catch (IOException e) {
      if (!Shards.fileOf(file).exists()) {
        throw new IOException(
            file + ": an executor cannot see it; each needs it at this same path", e);
      }
      String advice = "with spark.executor.memory, or on a local master with -Xmx";
      throw new IOException(reason(e).replace(file, name).replace("with -Xmx", advice), e);
    }
  }

  /**
   * Returns why a shard could not be read, without the advice to skip a gap, which none may have.
   */
  public static String reason(IOException failure) {
    return String.valueOf(failure.getMessage()).replaceFirst("; --missing skip [^;]*", "");
  }
}
