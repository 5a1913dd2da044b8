package dev.bicone.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bicone.lp.LinearProgram;
import dev.bicone.lp.LpSolution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest extends Workspace {
  private static final Matrix ONE = Matrix.of(1, new double[] {1.5});

  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(path -> path.getFileName().toString()).toList();
    }
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path path = Path.of(file("out.csv", "earlier"));
    OutputFile output = OutputFile.forTable(path, List.of());
    assertThatThrownBy(
            () ->
                output.write(
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContainingAll("out.csv", "No space");
    try (RowWriter abandoned = output.openRows("round")) {
      abandoned.write(1);
    }
    assertThat(path).hasContent("earlier");
    assertThat(listing()).containsExactly("out.csv");
  }

  @Test
  void aFileThatIsSyncedOnTheWayIsWhole() throws IOException {
    Path path = folder.resolve("out.csv");
    byte[] piece = new byte[3 << 20];
    OutputFile.forTable(path, List.of())
        .write(
            out -> {
              for (int k = 0; k < 9; k++) {
                out.write(piece);
                out.write(k);
              }
            });
    assertThat(path).hasSize(9 * (piece.length + 1L));
    assertThat(listing()).containsExactly("out.csv");
  }

  @Test
  void theCheckLeavesNoFile() throws IOException {
    OutputFile.forMatrix(folder.resolve("out.npy"), List.of("-"));
    assertThat(listing()).isEmpty();
  }

  @Test
  void anInterruptedThreadStillSaves() throws IOException {
    OutputFile output = OutputFile.forMatrix(folder.resolve("out.csv"), List.of());
    Thread.currentThread().interrupt();
    try {
      output.write(ONE);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("out.csv")).hasContent("1.5");
  }

  @ParameterizedTest
  @CsvSource({
    ".,folder",
    "absent/out.csv,folder does not exist",
    "out.xls,.csv",
    "in.csv,overwrite the input"
  })
  void anUnusablePathIsRefusedBeforeTheWork(String name, String message) throws IOException {
    List<String> inputs = List.of(file("in.csv", "1") + ":G");
    assertThatThrownBy(() -> OutputFile.forMatrix(folder.resolve(name), inputs))
        .hasMessageContaining(message);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void linksAreFollowedAndPermissionsKept() throws IOException {
    Path real = Path.of(file("real.csv", "1"));
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path soft = Files.createSymbolicLink(folder.resolve("soft.csv"), real.getFileName());
    for (Path link : List.of(soft, Files.createLink(folder.resolve("hard.csv"), real))) {
      assertThatThrownBy(() -> OutputFile.forMatrix(link, List.of(real.toString())))
          .hasMessageContaining("overwrite the input");
    }
    OutputFile.forMatrix(soft, List.of()).write(ONE);
    assertThat(soft).isSymbolicLink();
    assertThat(real).hasContent("1.5");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void rowsKeepTextAsTextInAnyLocale() throws IOException {
    Path path = folder.resolve("trace.csv");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try (RowWriter rows = OutputFile.forTable(path, List.of()).openRows("round", "a b")) {
      rows.write(1, -0.5, null, "=SUM(A1)", "say \"x\", y");
      rows.commit();
    } finally {
      Locale.setDefault(before);
    }
    assertThat(path).hasContent("round,\"a b\"\n1,-0.5,,\"'=SUM(A1)\",\"say \"\"x\"\", y\"\n");
  }

  @Test
  void aSolutionHasItsNamesAndItsProof() throws IOException {
    LinearProgram program = program("min\n x\nst\n @cap: x <= 4\nend\n");
    Map<String, Object> parts =
        new HashMap<>(
            Map.of(
                "values",
                new double[] {1},
                "reducedCosts",
                new double[] {2},
                "activities",
                new double[] {3},
                "duals",
                new double[] {4},
                "farkas",
                Optional.empty(),
                "ray",
                Optional.empty()));
    LpSolution solution = ConeProblemTest.stub(LpSolution.class, parts);
    Path path = folder.resolve("solution.csv");
    OutputFile output = OutputFile.forMatrix(path, List.of());
    output.write(program, solution);
    assertThat(path).hasContent("kind,name,value,dual\ncolumn,x,1.0,2.0\nrow,\"'@cap\",3.0,4.0\n");
    parts.put("ray", Optional.of(new double[] {5}));
    output.write(program, solution);
    assertThat(path)
        .hasContent("kind,name,value,dual,ray\ncolumn,x,1.0,2.0,5.0\nrow,\"'@cap\",3.0,4.0,\n");
    parts.putAll(Map.of("ray", Optional.empty(), "farkas", Optional.of(new double[] {6})));
    output.write(program, solution);
    assertThat(path)
        .hasContent("kind,name,value,dual,farkas\ncolumn,x,1.0,2.0,\nrow,\"'@cap\",3.0,4.0,6.0\n");
  }
}
