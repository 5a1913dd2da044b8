package dev.bicone.cli;

import static dev.bicone.cli.Outcome.bicone;
import static dev.bicone.cli.Outcome.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** {@code lp} and {@code nearest} on rows [a, b]. */
class ArrayCommandsTest extends InFolder {
  /** The unit square, and a row that plays no part. */
  private static final String SQUARE = "1,0,1\n0,1,1\n1,1,9\n-1,0,0\n0,-1,0\n";

  @Test
  void listsOnlyTheRowsWithADual() throws IOException {
    JsonNode answer =
        bicone("lp", file("rows.csv", SQUARE), "--cost", file("c.csv", "2\n-3\n"), "--json")
            .succeeded()
            .json();
    assertThat(answer.get("objective").asDouble()).isCloseTo(-3, within(1e-14));
    assertThat(numbers(answer.get("rows").findValues("index"))).containsExactly(1, 3);
    assertThat(numbers(answer.get("rows").findValues("dual")))
        .containsExactly(new double[] {-3, -2}, within(1e-14));
  }

  @Test
  void shardsAreNumberedInOrderAndMatchedByLabel() throws IOException {
    Files.createDirectory(path("shards"));
    file("shards/10.csv", "name,x,y,b\ncap,0,1,1\ncap,-1,0,0\n");
    file("shards/9.csv", "name,x,y,b\nwide,1,0,1\nlow,0,-1,0\n");
    Path point = file("shards/p.csv", "y,x\n5,-3\n");
    JsonNode answer = bicone("nearest", path("shards"), point, "--json").succeeded().json();
    assertThat(answer.get("distance").asDouble()).isCloseTo(5, within(1e-12));
    assertThat(answer.get("columns").findValuesAsText("name")).containsExactly("x", "y");
    assertThat(numbers(answer.get("rows").findValues("index"))).containsExactly(2, 3);
    assertThat(answer.get("rows").findValuesAsText("name")).containsExactly("cap", "cap #3");

    Outcome summary = bicone("nearest", path("shards"), point, "-o", path("x.csv")).succeeded();
    assertThat(summary.out())
        .contains(
            "(0 for 2 other rows)",
            "as 4 rows [a, b] and",
            "as 2 values, matched by label",
            "4 rows, 2 columns",
            "1 round");
    assertThat(Files.readAllLines(path("x.csv"))).hasSize(5);
  }

  @Test
  void provesThatThereIsNoOptimum() throws IOException {
    Path cost = file("c.csv", "1,1\n");
    JsonNode empty =
        bicone("lp", file("a.csv", SQUARE + "-1,0,-2\n"), "--cost", cost, "--json").json();
    assertThat(empty.get("status").asText()).isEqualTo("infeasible");
    assertThat(numbers(empty.get("rows").findValues("index"))).contains(5);
    assertThat(empty.get("farkas")).hasSameSizeAs(empty.get("rows"));

    JsonNode open = bicone("lp", file("b.csv", "1,0,1\n0,1,1\n"), "--cost", cost, "--json").json();
    assertThat(open.get("status").asText()).isEqualTo("unbounded");
    assertThat(Arrays.stream(numbers(open.get("ray"))).sum()).isNegative();
  }

  @Test
  void nearestTellsRowsFromAModelByContent() throws IOException {
    Path point = file("p.csv", "3\n1\n");
    assertThat(
            bicone("nearest", file("rows.txt", SQUARE.replace(',', ' ')), point).succeeded().out())
        .startsWith("optimal, distance 2");
    String model = "Minimize\n x + y\nSubject To\n cap: x <= 1\nEnd\n";
    assertThat(bicone("nearest", file("model.txt", model), point).succeeded().out())
        .contains("cap");
    bicone("nearest", file("broken.txt", model.replace("<= 1", "<=")), point)
        .assertRefused("broken.txt, line");
    bicone("nearest", file("cut.txt", "NAME cut\nROWS\n N c\nCOLUMNS\n x c 1\n"), point)
        .assertRefused("ENDATA");
    assertThat(
            bicone("nearest", file("named.txt", "name,x,y,b\ncap,1,0,1\n"), point)
                .succeeded()
                .out())
        .startsWith("optimal, distance 2");
  }

  @Test
  void saysWhatDoesNotFit() throws IOException {
    Path rows = file("rows.csv", SQUARE);
    Path cost = file("c.csv", "1\n2\n3\n");
    bicone("lp", rows).assertRefused("--cost");
    Outcome gap = bicone("lp", file("gap.csv", SQUARE + "1,NA,1\n" + SQUARE), "--cost", cost);
    gap.assertRefused("gap.csv, line 6");
    assertThat(gap.err()).doesNotContain("--missing");
    bicone("lp", rows, "--cost", cost).assertRefused("c.csv has 3 values", "rows.csv have 3");
    bicone("lp", rows, "--cost", rows).assertRefused("one row or one column");
    bicone("lp", WORKSHOP, "--cost", cost).assertRefused("a cost of its own");
    bicone("lp", WORKSHOP, "--spark", "local").assertRefused("--spark takes a matrix");
    bicone("lp", "file://" + folder, "--cost", cost).assertRefused("only with --spark");
    bicone("lp", file("named.csv", "x,y,b\n1,1,1\n"), "--cost", file("z.csv", "x,z\n1,1\n"))
        .assertRefused("column 'y'");
  }

  @Test
  void matchesACostInAnotherCaseOnlyWhenTold() throws IOException {
    Path rows = file("rows.csv", "x,y,b\n" + SQUARE);
    Path cost = file("c.csv", "Y,X\n-3,2\n");

    bicone("lp", rows, "--cost", cost).assertRefused("column 'x'");
    JsonNode answer =
        bicone("lp", rows, "--cost", cost, "--ignore-case", "--json").succeeded().json();

    assertThat(numbers(answer.findValues("value"))).containsExactly(0, 1);
  }
}
