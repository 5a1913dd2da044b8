package dev.bicone.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Builds the kernel {@code outsider}, which only a plug-in path can find. */
final class ThirdParty {
  private ThirdParty() {}

  static Path classesIn(Path folder) throws IOException {
    Path classes = folder.resolve("outsider");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("dev.bicone.spi.ProjectionKernel"), "org.example.Outsider");
    String source = "src/test/resources/third-party/Outsider.java";
    String classPath = System.getProperty("java.class.path");
    run("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), source);
    return classes;
  }

  static Path jarIn(Path folder) throws IOException {
    Path jar = folder.resolve("an outsider.jar");
    run("jar", "--create", "--file", jar.toString(), "-C", classesIn(folder).toString(), ".");
    return jar;
  }

  private static void run(String tool, String... args) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }
}
