package dev.bicone.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** The processes that one test starts in its folder, all of which end with it. */
final class Processes implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** More variables for the processes to come. An empty one counts as not set. */
  final Map<String, String> environment = new HashMap<>(Map.of("SPARK_SCALA_VERSION", "2.13"));

  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  Processes(Path folder) {
    this.folder = folder;
  }

  /** Runs the checkout's launcher. */
  Running bicone(Object... args) throws IOException {
    return start(Stream.of(ROOT.resolve("bicone")), args);
  }

  /** Runs one of Spark's own programs, as its scripts would. */
  Running spark(String mainClass, Object... args) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classPath = System.getenv("SPARK_HOME") + "/jars/*";
    Stream<String> options = Stream.of(JavaModuleOptions.defaultModuleOptionArray());
    Stream<?> main = Stream.of("-cp", classPath, "org.apache.spark.deploy." + mainClass);
    return start(Stream.of(Stream.of(java), options, main).flatMap(words -> words), args);
  }

  Running start(Stream<?> program, Object... args) throws IOException {
    Path out = folder.resolve(started.size() + ".out");
    Path err = folder.resolve(started.size() + ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(program, Stream.of(args)).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    started.add(process);
    return new Running(process, out, err);
  }

  @Override
  public void close() {
    for (Process process : started) {
      List<ProcessHandle> family =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      family.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  record Running(Process process, Path out, Path err) {
    /** Waits for this exit status, and returns standard error. */
    String ends(int status) throws IOException, InterruptedException {
      assertThat(process.waitFor()).as(Files.readString(err)).isEqualTo(status);
      return Files.readString(err);
    }

    /** Waits for success, and returns the one JSON object that is all of standard output. */
    JsonNode json() throws IOException, InterruptedException {
      ends(0);
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out.toFile());
    }

    /** Waits until the log has a match, and returns it. */
    String logs(String regex) throws IOException, InterruptedException {
      while (true) {
        Matcher matcher = Pattern.compile(regex).matcher(Files.readString(err));
        if (matcher.find()) {
          return matcher.group();
        }
        assertThat(process.isAlive()).as(Files.readString(err)).isTrue();
        Thread.sleep(100);
      }
    }
  }
}
