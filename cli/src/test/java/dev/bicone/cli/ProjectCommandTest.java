package dev.bicone.cli;

import static dev.bicone.cli.Outcome.bicone;
import static dev.bicone.cli.Outcome.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectCommandTest extends InFolder {
  private Path cone;
  private Path point;

  @BeforeEach
  void writeProblem() throws IOException {
    cone = file("cone.csv", "1,0\n0,1\n0,0\n");
    point = file("point.csv", "-1\n2\n1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ejml", "ojalgo"})
  void reportsTheProjectionAsJson(String kernel) throws IOException {
    JsonNode answer =
        bicone("project", cone, point, "--json", "--kernel", kernel, "--repeat", 2)
            .succeeded()
            .json();

    assertThat(answer.get("kernel").asText()).isEqualTo(kernel);
    assertThat(answer.get("strategy").asText()).isEqualTo("direct");
    assertThat(answer.get("partitioner").isNull()).isTrue();
    assertThat(answer.get("solveSeconds").doubleValue()).isPositive();
    JsonNode result = answer.at("/results/0");
    assertThat(result.fieldNames())
        .toIterable()
        .containsExactly(
            "status",
            "distance",
            "violation",
            "rounds",
            "finishingRounds",
            "support",
            "coefficients",
            "fractions",
            "relativeMisfit",
            "rSquared",
            "rowsLeftOut");
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("distance").doubleValue()).isCloseTo(Math.sqrt(2), within(1e-14));
    assertThat(numbers(result.get("support"))).containsExactly(1);
    assertThat(numbers(result.get("coefficients")))
        .containsExactly(new double[] {2}, within(1e-14));
  }

  @Test
  void findsTheRecipesOfTheExample() throws IOException {
    JsonNode soda = bicone("project", DYES, MIXTURES, "--json").succeeded().json().at("/results/0");

    assertThat(soda.get("name").asText()).isEqualTo("lime soda");
    assertThat(soda.at("/supportNames/0").asText()).isEqualTo("yellow");
    assertThat(soda.at("/coefficients/0").doubleValue()).isCloseTo(0.7, within(0.005));
  }

  @Test
  void sharesDoNotDependOnAGeneratorsUnits() throws IOException {
    Path named = file("named.csv", "small,large\n0.001,0\n0,1000\n");

    assertThat(bicone("project", named, file("p.csv", "sample\n3\n1\n")).succeeded().out())
        .startsWith("sample: optimal, distance ")
        .containsPattern("100.0% +small +3000 +75.0%\n +<0.1% +large +0.001 +25.0%\n");
  }

  @Test
  void theSummaryIsShortUnlessAllIsAsked() {
    bicone("generate", path("g.npy"), path("p.npy"), "--points", 25, "--height", 0.01).succeeded();

    assertThat(bicone("project", path("g.npy"), path("p.npy")).succeeded().out())
        .contains("point 19:", " more)", "5 more points", "25 optimal")
        .doesNotContain("point 20:");
    assertThat(bicone("project", path("g.npy"), path("p.npy"), "--all").succeeded().out())
        .contains("point 24:")
        .doesNotContain("more");
  }

  @Test
  void theOriginIsAnAnswer() throws IOException {
    assertThat(bicone("project", cone, file("zero.csv", "0\n0\n0\n")).succeeded().out())
        .contains("optimal, distance 0\n", "the origin");
  }

  @Test
  void readsVectorsFromRows() throws IOException {
    Path rows = file("rows.csv", "1,0,0\n0,1,0\n");
    Path points = file("points.csv", "-1,2,1\n3,0,0\n");

    JsonNode answer =
        bicone("project", rows, points, "--vectors", "rows", "--json").succeeded().json();

    assertThat(numbers(answer.findValues("distance")))
        .containsExactly(new double[] {Math.sqrt(2), 0}, within(1e-14));
  }

  @Test
  void goesOnWithCommonRowsOnlyWhenTold() throws IOException {
    Path left = file("left.csv", "nm,g\n400,1\n410,2\n420,7\n");
    Path right = file("right.csv", "nm,p\n410,4\n400,2\n430,9\n");

    bicone("project", left, right, "--row-labels").assertRefused("--common-rows");
    JsonNode answer =
        bicone("project", left, right, "--row-labels", "--common-rows", "--json").json();
    assertThat(answer.at("/results/0/coefficients/0").doubleValue()).isCloseTo(2, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"--max-rounds, 2, round-limit", "--time-limit, 0, time-limit"})
  void aLimitGivesABestEffort(String option, String value, String status) throws IOException {
    generateBox();

    Outcome outcome =
        bicone(
            "project",
            path("cone.npy"),
            path("point.npy"),
            "--strategy",
            "alternating",
            "--partitioner",
            "random",
            "--no-finish",
            option,
            value,
            "--json");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.json().at("/results/0/status").asText()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "--kernel, lapack, ojalgo",
    "--strategy, best, support-exchange",
    "--partitioner, none, round-robin",
    "--parts, 0, parts",
    "--depth, 0, depth",
    "--threads, -1, threads",
    "--repeat, 0, --repeat",
    "--tolerance, 2, tolerance",
    "--max-rounds, many, --max-rounds",
    "--time-limit, NaN, --time-limit",
    "--vectors, diagonal, --vectors",
    "--set, overlapping.colour=red, colour",
    "--separator, comma, --separator",
    "--encoding, klingon, klingon",
    "--plugin-path, absent.jar, absent.jar",
    "--plot-kind, fit, --plot",
    "--kernal, ejml, Did you mean --kernel"
  })
  void refusesABadOption(String option, String value, String word) {
    bicone("project", cone, point, option, value).assertRefused(word);
  }

  @Test
  void refusesBadFiles() throws IOException {
    bicone("project", path("absent.csv"), point).assertRefused("absent.csv");
    bicone("project", file("nan.csv", "1,2\n3,NaN\n4,5\n"), point)
        .assertRefused("nan.csv", "line 2");
    bicone("project", cone, file("two.csv", "1\n2\n"))
        .assertRefused("two.csv", "has 2 rows", "has 3");
    bicone("project", cone).assertRefused("POINTS", "bicone project --help");
  }

  @Test
  void bothFilesMayBeTransposed() throws IOException {
    Path rows = file("rows.csv", "1,0,0\n0,1,0\n");
    Path points = file("points.csv", "-1,2,1\n3,0,0\n");

    Outcome outcome =
        bicone("project", rows, points, "--transpose=cone", "--transpose=points", "--json");

    assertThat(numbers(outcome.succeeded().json().findValues("distance")))
        .containsExactly(new double[] {Math.sqrt(2), 0}, within(1e-14));
  }
}
