package dev.bicone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the built archive as a user would: unpacked under a path with spaces, through a link. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class ArchiveIT extends InFolder {
  private final Map<String, String> environment = new HashMap<>();
  private final List<Process> started = new ArrayList<>();
  private Path home;
  private Path link;

  @BeforeEach
  void install() throws Exception {
    Path archive = Path.of(System.getProperty("bicone.archive"));
    Path programs = Files.createDirectory(path("my programs"));
    finish(start("tar", "-xzf", archive, "-C", programs));
    home = programs.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
    link = Files.createSymbolicLink(path("link"), folder.relativize(home.resolve("bin/bicone")));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("BICONE_CACHE", "");
  }

  @AfterEach
  void endWhatIsLeft() {
    started.forEach(Process::destroyForcibly);
  }

  private Process start(Object... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPTIONS|BICONE_OPTS"));
    builder.environment().putAll(environment);
    builder.redirectOutput(path("out").toFile()).redirectError(path("err").toFile());
    Process process = builder.directory(folder.toFile()).start();
    started.add(process);
    return process;
  }

  private Outcome finish(Process process) throws Exception {
    int status = process.waitFor();
    return new Outcome(status, Files.readString(path("out")), Files.readString(path("err")));
  }

  private Outcome project(String kernel) throws Exception {
    return finish(start(link, "project", DYES, MIXTURES, "--json", "--kernel", kernel));
  }

  private static List<Path> matching(Path parent, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(parent, glob)) {
      files.forEach(found::add);
    }
    assertThat(found).as(glob).isNotEmpty();
    return found;
  }

  @Test
  void isCompleteAndRunsEveryKernelWithoutAWarning() throws Exception {
    assertThat(home.resolve("bin/bicone.cmd")).exists();
    assertThat(home.resolve("completion/bicone.bash")).content().contains("--strategy");
    assertNotices();
    // On a platform without natives, the build goes on and that kernel is unavailable.
    boolean natives =
        matching(home.resolve("lib"), "*.jar").stream()
            .map(jar -> jar.getFileName().toString())
            .anyMatch(name -> name.matches("openblas-.*-(linux|macosx|windows)-.*"));
    for (String kernel : List.of("java", "ejml", "ojalgo", "nd4j").subList(0, natives ? 4 : 3)) {
      assertThat(project(kernel).succeeded().json().findValuesAsText("status"))
          .containsOnly("optimal");
    }
  }

  private void assertNotices() throws IOException {
    List<String> listed =
        Files.readAllLines(home.resolve("notices/THIRD-PARTY.txt")).stream()
            .filter(line -> line.matches("\\S+ \\(\\S+\\)"))
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
    for (Path jar : matching(home.resolve("lib"), "*.jar")) {
      String name = jar.getFileName().toString();
      assertThat(name.startsWith("bicone-") || listed.stream().anyMatch(name::startsWith))
          .as(name)
          .isTrue();
    }
    assertThat(matching(home.resolve("notices"), "guice-*").get(0).resolve("META-INF/NOTICE"))
        .content()
        .contains("Google");
    assertThat(home.resolve("notices/licences/lgpl_v2_1.txt"))
        .content()
        .containsIgnoringCase("Lesser General Public");
  }

  @Test
  void aDeletedJarOrASpoiltClassArchiveHarmsNothingElse() throws Exception {
    environment.put("BICONE_CACHE", path("the cache").toString());
    project("ejml").succeeded();
    Path classes = matching(path("the cache"), "*.jsa").get(0);
    assertThat(classes).isNotEmptyFile();
    Files.delete(classes);
    Files.writeString(classes, "spoilt");
    project("ejml").succeeded().json();

    environment.put("BICONE_CACHE", classes.resolve("cannot be made").toString());
    Files.delete(matching(home.resolve("plugins"), "*kernel-java*").get(0));
    project("java").assertRefused("ejml", "ojalgo", "nd4j");
    assertThat(project("auto").succeeded().json().get("kernel").asText()).isIn("ejml", "ojalgo");
  }

  @Test
  void underBusyBoxTheClassArchiveIsUsedAndFollowsTheJars() throws Exception {
    finish(start("sh", "-c", "command -v busybox"));
    String busyBox = Files.readString(path("out")).strip();
    assumeTrue(!busyBox.isEmpty(), "BusyBox is not installed");
    // Java 17 archives no class from a path with a space.
    home = Files.move(home, path("moved"));
    link = Files.createSymbolicLink(path("other-link"), home.resolve("bin/bicone"));
    Path tools = Files.createDirectory(path("tools"));
    Path copy = Files.copy(Path.of(busyBox), tools.resolve("busybox"));
    for (String tool : List.of("sh", "dirname", "readlink", "mkdir", "ls", "touch", "rm", "mv")) {
      Files.createSymbolicLink(tools.resolve(tool), copy);
    }
    environment.put("PATH", tools.toString());
    environment.put("BICONE_CACHE", path("the cache").toString());
    environment.put("BICONE_OPTS", "-Xshare:on -Xlog:class+load:file=loaded");
    Object[] command = {tools.resolve("sh"), link, "project", DYES, MIXTURES, "--kernel", "ejml"};

    finish(start(command)).succeeded();
    assertThat(path("loaded"))
        .content()
        .contains("dev.bicone.cli.Main source: shared")
        .doesNotContain("com.google.inject.Guice", "$Proxy");
    Path classes = matching(path("the cache"), "*.jsa").get(0);
    FileTime made = Files.getLastModifiedTime(classes);
    finish(start(command)).succeeded();
    assertThat(Files.getLastModifiedTime(classes)).isEqualTo(made);

    // BusyBox may compare whole seconds. An unpacked jar bears the old time of its build.
    Thread.sleep(1000);
    Files.setLastModifiedTime(
        RiggedKernel.pack(home.resolve("lib/rigged.jar")), FileTime.fromMillis(0));
    assertThat(finish(start(tools.resolve("sh"), link, "plugins")).succeeded().out())
        .contains("rigged.jar");
    assertThat(matching(path("the cache"), "*.jsa")).containsExactly(classes);
    assertThat(Files.getLastModifiedTime(classes)).isGreaterThan(made);
  }

  @Test
  void saysSoWhenTheNativesAreMissing() throws Exception {
    for (Path natives : matching(home.resolve("lib"), "{nd4j,openblas}*-{linux,macosx}-*.jar")) {
      Files.delete(natives);
    }

    assertThat(finish(start(link, "plugins")).succeeded().out()).containsOnlyOnce("unavailable: ");
    project("nd4j").assertRefused("nd4j", "unavailable");
    project("auto").succeeded();
  }

  @Test
  void refusesWhatDoesNotFitTheHeapThatItWasGiven() throws Exception {
    Outcome.bicone("generate", path("g.npy"), path("p.npy"), "-n", 100, "-m", 50_000).succeeded();
    environment.put("BICONE_OPTS", "-Xmx32m -XX:+UseParallelGC");

    finish(start(link, "project", "g.npy", "p.npy")).assertRefused("needs about", "BICONE_OPTS");
  }

  @Test
  void ctrlCGivesTheBestSoFarAndKeepsAnEarlierFile() throws Exception {
    assumeTrue(start("sh", "-c", "kill -INT $$").waitFor() != 0, "a background job ignores Ctrl-C");
    RiggedKernel.pack(home.resolve("plugins/rigged.jar"));
    Path earlier = file("x.csv", "earlier");

    Process process =
        start(
            link,
            "project",
            DYES,
            MIXTURES,
            "--kernel",
            "rigged",
            "--set",
            "rigged.act=wait",
            "--output",
            earlier,
            "--json");
    while (process.isAlive() && !Files.readString(path("err")).contains("waiting")) {
      Thread.sleep(50);
    }
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    Outcome outcome = finish(process);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.json().findValuesAsText("status")).containsOnly("cancelled");
    assertThat(earlier).hasContent("earlier");
    assertThat(path("cancelled-x.csv")).content().contains("lime soda");
  }
}
