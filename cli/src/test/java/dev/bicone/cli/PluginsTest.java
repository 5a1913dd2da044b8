package dev.bicone.cli;

import static dev.bicone.cli.Outcome.bicone;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PluginsTest extends InFolder {
  private Path jar;

  @BeforeEach
  void packThePlugin() throws IOException {
    jar = RiggedKernel.pack(path("rigged.jar"));
  }

  private Outcome project(String act) {
    return bicone(
        "project",
        DYES,
        MIXTURES,
        "--plugin-path",
        jar,
        "--kernel",
        "rigged",
        "--set",
        "rigged.act=" + act,
        "--threads",
        1,
        "--output",
        path("x.csv"));
  }

  @Test
  void listsInstalledAndAddedPlugins() throws IOException {
    JsonNode listing = bicone("plugins", "--plugin-path", folder, "--json").json();

    assertThat(listing.findValuesAsText("id")).contains("ejml", "angular", "direct", "rigged");
    assertThat(bicone("plugins", "--plugin-path", jar).out())
        .containsPattern("rigged +Misbehaves on request")
        .contains("--set rigged.act: throw");
  }

  @Test
  void aPluginThatThrowsIsAFaultAndIsNamed() {
    Outcome outcome = project("throw");

    assertThat(outcome.status()).isEqualTo(70);
    assertThat(outcome.err()).contains("rigged", "as it was told to");
    assertThat(path("x.csv")).doesNotExist();
  }

  @Test
  void aWrongAnswerIsNotProven() {
    Outcome outcome = project("nothing");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("inaccurate").doesNotContain("optimal");
  }

  @Test
  void runningOutOfMemoryIsRefusedWithAdvice() {
    project("starve").assertRefused("not enough memory", "BICONE_OPTS=-Xmx");
  }
}
