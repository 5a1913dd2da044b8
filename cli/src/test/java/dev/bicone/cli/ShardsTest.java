package dev.bicone.cli;

import static dev.bicone.cli.Outcome.bicone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bicone.api.Cone;
import dev.bicone.cli.internal.generate.BoxCone;
import dev.bicone.cli.internal.shards.ShardReader;
import dev.bicone.cli.internal.shards.Shards;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing, listing and dividing shards, none of which needs Spark. */
class ShardsTest extends InFolder {
  private static final String SCHEME = "store:";

  /** This machine's files, under a scheme of their own. */
  private static final Cluster.Storage STORAGE =
      new Cluster.Storage() {
        @Override
        public List<String> list(String uri) throws IOException {
          try (Stream<Path> files = Files.list(Path.of(uri.substring(SCHEME.length())))) {
            return files.map(file -> SCHEME + file).toList();
          }
        }

        @Override
        public void copy(String uri, Path target) throws IOException {
          Files.copy(Path.of(uri.substring(SCHEME.length())), target);
        }
      };

  private static List<ShardReader> divide(List<String> shards, int parts) {
    return ShardReader.divide(shards, parts, ShardReader.Content.GENERATORS, ReadOptions::defaults);
  }

  private Outcome generate(int shards) {
    return bicone("generate", path("shards"), path("p.npy"), "-n", 3, "-m", 23, "--shards", shards);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 7, 40})
  void anyNumberOfPartsHoldsEachGeneratorOnceInOrder(int parts) throws IOException {
    generate(5).succeeded();
    List<ShardReader> divided = divide(Shards.at(path("shards").toString(), "-").files(), parts);
    List<double[]> generators = new ArrayList<>();
    for (ShardReader part : divided) {
      Cone cone = part.read(STORAGE).generators();
      IntStream.range(0, cone.size()).mapToObj(cone::generator).forEach(generators::add);
    }
    assertThat(divided).hasSize(parts);
    assertThat(generators).containsExactly(BoxCone.of(3, 23, 1, 0).generators(0, 23));
  }

  @Test
  void shardsAreInTheOrderOfTheirNumbers() throws IOException {
    for (String name : List.of("s10.csv", "s9.csv", "s011.csv", "_SUCCESS", ".s9.crc", "p.csv")) {
      file(name, "1\n");
    }
    assertThat(Shards.at(folder.toString(), path("p.csv").toString()).files())
        .map(Path::of)
        .containsExactly(path("s9.csv"), path("s10.csv"), path("s011.csv"));
  }

  @Test
  void shardsThatDifferInTheirRowsAreRefused() throws IOException {
    Path first = file("a.csv", "row,a\nx,1\ny,2\n");
    for (String other : List.of("row,b\ny,1\nx,2\n", "row,b\nx,1\ny,2\nz,3\n")) {
      List<String> shards = List.of(first.toString(), file("b.csv", other).toString());
      assertThatIllegalArgumentException()
          .isThrownBy(() -> divide(shards, 1).get(0).read(STORAGE))
          .withMessageContainingAll("a.csv", "b.csv");
    }
  }

  @Test
  void generateLeavesEarlierShardsAlone() throws IOException {
    generate(24).assertRefused("--shards");
    Files.createDirectory(path("shards"));
    generate(2).succeeded();
    generate(3).assertRefused("new or empty folder");
    assertThat(path("shards").toFile().list()).hasSize(2);
    assertThat(folder.toFile().list()).containsOnly("shards", "p.npy");
  }

  @Test
  void whatSparkCannotFitIsRefusedBeforeItStarts() {
    generate(2).succeeded();
    for (String option : List.of("--upper", "--ridge", "--smooth", "--no-data")) {
      bicone("project", path("shards"), path("p.npy"), "--spark", "local", "--sum", 1, option, 2)
          .assertRefused("--spark cannot be used with " + option);
    }
    bicone("project", DYES, MIXTURES, "--spark", "local", "--lower", "-inf")
        .assertRefused("--spark cannot be used with --lower -inf");
  }

  @Test
  void projectSaysWhatIsMissing() {
    generate(2).succeeded();
    Path shards = path("shards");
    bicone("project", shards, path("p.npy")).assertRefused("--spark MASTER");
    bicone("project", shards, path("p.npy"), "--spark", "local").assertRefused("--spark needs");
    bicone("project", shards, path("p.npy"), "--spark", "local", "-o", shards.resolve("x.npy"))
        .assertRefused("would be a shard");
  }

  @Test
  void aUriIsListedAndReadByTheClusterAndNamedInErrors() throws IOException {
    file("10.csv", "3\n4\noops\n5\n");
    file("9.csv", "1\n2\n");
    file("_SUCCESS", "");
    List<String> shards = Shards.at(SCHEME + folder, "-").files(STORAGE);
    assertThat(shards).containsExactly(SCHEME + path("9.csv"), SCHEME + path("10.csv"));
    assertThat(divide(shards, 2).get(0).read(STORAGE).generators().generator(0))
        .containsExactly(1, 2);
    assertThatIOException()
        .isThrownBy(() -> divide(shards, 2).get(1).read(STORAGE))
        .withMessageStartingWith(SCHEME + path("10.csv") + ", line 3");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theOtherInputIsNoShardUnderAnyName() throws IOException {
    Files.createDirectory(path("shards"));
    file("shards/1.csv", "1\n");
    Path other = file("shards/p.npz", "");
    String link = Files.createSymbolicLink(path("link"), path("shards")).toString();

    assertThat(Shards.at(link, other.toString()).files()).containsExactly(link + "/1.csv");
    assertThat(Shards.at(link, other + ":p").files()).containsExactly(link + "/1.csv");
    assertThat(Shards.holds("file://" + link, other.toString())).isTrue();
    assertThat(Shards.holds(link, file("p.npz", "").toString())).isFalse();
  }
}
