package dev.bicone.cli.internal.shards;

import dev.bicone.engine.internal.cluster.Cluster;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that hold a cone's generators, or a program's rows, one after another. */
public final class Shards {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final String location;
  private final String otherInput;

  /** Empty until a cluster lists a URI. */
  private final List<String> local;

  private Shards(String location, String otherInput, List<String> local) {
    this.location = location;
    this.otherInput = otherInput;
    this.local = local;
  }

  /** Returns whether a name is for Hadoop to resolve. A scheme is longer than a drive's letter. */
  public static boolean isUri(String name) {
    int colon = name.indexOf(":/");
    return colon > 1 && name.indexOf('/') == colon + 1 && !new File(name).exists();
  }

  /** Returns whether a name is a folder or a URI. */
  public static boolean areAt(String name) {
    return new File(name).isDirectory() || isUri(name);
  }

  /**
   * Returns the shards of a folder or a URI, or a file as the only one.
   *
   * @param otherInput the command's other file, which is no shard even if it lies among them
   */
  public static Shards at(String location, String otherInput) throws IOException {
    if (isUri(location)) {
      return new Shards(location, otherInput, List.of());
    }
    Path path = Path.of(location).toAbsolutePath();
    if (!Files.isDirectory(path)) {
      return new Shards(location, otherInput, List.of(path.toString()));
    }
    try (Stream<Path> files = Files.list(path)) {
      return new Shards(
          location, otherInput, inOrder(location, files.map(Path::toString), otherInput));
    }
  }

  /** Returns whether a folder on this machine holds a source's file, under any name or link. */
  public static boolean holds(String location, String source) throws IOException {
    File folder = fileOf(location);
    if (!folder.isDirectory()) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder.toPath())) {
      return files.anyMatch(file -> isSame(file.toString(), source));
    }
  }

  /** Returns the file that a source names: without {@code file:} before it, or a variable after. */
  static File fileOf(String source) {
    File whole = new File(isUri(source) ? source.replaceFirst("^file:", "") : source);
    return whole.exists() ? whole : new File(whole.getPath().replaceFirst(":[^:/]*$", ""));
  }

  private static boolean isSame(String source, String otherSource) {
    File file = fileOf(source);
    File other = fileOf(otherSource);
    try {
      return file.exists() && other.exists() && Files.isSameFile(file.toPath(), other.toPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the shards of a folder on this machine, in order. */
  public List<String> files() {
    return local;
  }

  /** Returns the shards in order. */
  public List<String> files(Cluster.Storage storage) throws IOException {
    return local.isEmpty() ? inOrder(location, storage.list(location).stream(), otherInput) : local;
  }

  /**
   * Puts shard-2 before shard-10, and leaves out names that start with a dot or an underscore, as
   * Spark does.
   */
  private static List<String> inOrder(String folder, Stream<String> files, String otherInput) {
    List<String> shards =
        files
            .filter(file -> !nameOf(file).startsWith(".") && !nameOf(file).startsWith("_"))
            .filter(file -> !isSame(file, otherInput))
            .sorted(Comparator.comparing(Shards::sortKey).thenComparing(Comparator.naturalOrder()))
            .toList();
    if (shards.isEmpty()) {
      throw new IllegalArgumentException(folder + ": there is no shard in this folder");
    }
    return shards;
  }

  static String nameOf(String file) {
    return file.substring(
        Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
  }

  /** Puts each number's count of digits before it, so that text order is the numbers' order. */
  private static String sortKey(String file) {
    return NUMBER
        .matcher(nameOf(file))
        .replaceAll(
            number -> {
              String digits = new BigInteger(number.group()).toString();
              return (1000 + digits.length()) + digits;
            });
  }
}
